"""Prints, a JSON line for each BDF or PCF file named, what FreeType and Python's codecs read."""
import ctypes
import json
import re
import sys

import freetype


class Property(ctypes.Structure):
    _fields_ = [("type", ctypes.c_int), ("atom", ctypes.c_char_p)]


def text_property(face, name):
    found = Property()
    error = freetype.raw._lib.FT_Get_BDF_Property(face._FT_Face, name.encode(), ctypes.byref(found))
    return found.atom.decode("latin1") if not error and found.type == 1 and found.atom else ""


def encoded(charset, code):
    """The code as bytes, with their codec. None where codes are taken as Unicode."""
    for prefix, codec in (("jisx0208", "euc_jp"), ("gb2312", "gb2312"), ("ksc5601", "euc_kr")):
        if charset.startswith(prefix):
            # Alone, the Hangul filler is an unfinished sequence to euc_kr.
            codec = "cp949" if (codec, code) == ("euc_kr", 0x2454) else codec
            return (code | 0x8080).to_bytes(2, "big"), codec
    if charset.startswith("jisx0201"):
        return bytes([code]), "shift_jisx0213"
    if re.match(r"iso8859-(?!1$)|koi8-", charset):
        return bytes([code]), charset
    if re.match(r"microsoft-cp|paratype-", charset):
        return bytes([code]), charset.split("-")[1]
    return None


def code_point(charset, code):
    legacy = encoded(charset, code)
    try:
        return ord(legacy[0].decode(legacy[1])) if legacy else code
    except UnicodeDecodeError:
        return None


def dump(path):
    face = freetype.Face(path)
    face.select_size(0)
    face.set_charmap(face.charmaps[0])
    charset = "-".join(text_property(face, "CHARSET_" + k) for k in ("REGISTRY", "ENCODING")).lower()
    glyphs = []
    for code, index in face.get_chars():
        character = code_point(charset, code) if index else None
        if character is None:
            continue
        face.load_glyph(index, freetype.FT_LOAD_DEFAULT)
        slot, bitmap = face.glyph, face.glyph.bitmap
        size = bitmap.rows * bitmap.pitch
        rows = ctypes.string_at(bitmap._FT_Bitmap.buffer, size).hex() if size else ""
        place = [slot.advance.x // 64, slot.bitmap_left, slot.bitmap_top]
        glyphs.append([character, *place, bitmap.width, bitmap.pitch, rows])
    return {
        "name": text_property(face, "FAMILY_NAME"),
        "ascent": face.size.ascender // 64,
        "descent": -face.size.descender // 64,
        "glyphs": glyphs,
    }


for argument in sys.argv[1:]:
    print(json.dumps(dump(argument)))
