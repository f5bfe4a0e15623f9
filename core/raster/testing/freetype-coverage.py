"""Usage: FONT SIZE_PX, with code points as JSON on standard input. Prints unhinted bitmaps as JSON."""
import json
import sys

import freetype

face = freetype.Face(sys.argv[1])
face.set_pixel_sizes(0, int(sys.argv[2]))
rasters = []
for code_point in json.load(sys.stdin):
    face.load_glyph(
        face.get_char_index(code_point),
        freetype.FT_LOAD_RENDER | freetype.FT_LOAD_NO_HINTING | freetype.FT_LOAD_NO_BITMAP,
    )
    bitmap = face.glyph.bitmap
    assert bitmap.pitch == bitmap.width
    rasters.append(
        {
            "left": face.glyph.bitmap_left,
            "top": -face.glyph.bitmap_top,
            "width": bitmap.width,
            "height": bitmap.rows,
            "data": bitmap.buffer,
        }
    )
json.dump(rasters, sys.stdout)
