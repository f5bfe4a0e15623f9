"""FONT SIZE_PX [mono]: each character as FreeType draws it, as JSON. A grey pixel is a `?`."""
import json, sys
import freetype

face = freetype.Face(sys.argv[1])
face.set_pixel_sizes(0, int(sys.argv[2]))
is_mono = sys.argv[3:] == ['mono']
glyphs = {}
for code_point, glyph_id in face.get_chars():
    if glyph_id == 0:
        continue
    face.load_glyph(glyph_id, freetype.FT_LOAD_RENDER | (freetype.FT_LOAD_TARGET_MONO if is_mono else 0))
    slot = face.glyph
    data, pitch = slot.bitmap.buffer, slot.bitmap.pitch

    def pixel(x, y):
        if is_mono:
            return '.#'[data[y * pitch + x // 8] >> (7 - x % 8) & 1]
        return {0: '.', 255: '#'}.get(data[y * pitch + x], '?')

    rows = [''.join(pixel(x, y) for x in range(slot.bitmap.width)) for y in range(slot.bitmap.rows)]
    glyphs[code_point] = ' '.join(map(str, [slot.bitmap_left, slot.bitmap_top, slot.advance.x // 64, *rows]))

records = map(face.get_sfnt_name, range(face.sfnt_name_count))
names = {name.name_id: name.string.decode('utf-16-be') for name in records if name.platform_id == 3}
line = [face.size.ascender / 64, face.size.descender / 64, face.size.height / 64]
print(json.dumps({'glyphs': glyphs, 'names': names, 'line': line, 'isMonospaced': face.is_fixed_width}))
