"""FONT [outlines|bitmaps] [WEIGHT]: what FreeType reads, as JSON."""
import json, sys
import freetype

face = freetype.Face(sys.argv[1])
if len(sys.argv) > 3:
    face.set_var_design_coords([int(sys.argv[3])])
reads_bitmaps = sys.argv[2] == 'bitmaps'
if reads_bitmaps:
    sizes = [size.y_ppem for size in face.available_sizes]
    face.select_size(sizes.index(max(sizes)))

glyphs = []
for code_point, glyph_id in face.get_chars():
    if glyph_id == 0 or (reads_bitmaps and len(glyphs) == 200):
        continue
    face.load_glyph(glyph_id, freetype.FT_LOAD_COLOR if reads_bitmaps else freetype.FT_LOAD_NO_SCALE)
    slot = face.glyph
    if reads_bitmaps:
        bitmap = slot.bitmap
        glyphs.append(dict(
            codePoint=code_point, left=slot.bitmap_left, top=slot.bitmap_top, width=bitmap.width,
            height=bitmap.rows, pitch=bitmap.pitch, bits=bitmap.buffer if bitmap.pixel_mode == 1 else None))
    else:
        # A contour of one point is an anchor, not ink: move it onto a real one.
        ends, points = slot.outline.contours, slot.outline._FT_Outline.points
        anchors = [end for before, end in zip([-1] + ends, ends) if end - before == 1]
        if anchors:
            inked = [i for i, tag in enumerate(slot.outline.tags) if tag & 1 and i not in anchors]
            for anchor in anchors if inked else []:
                points[anchor] = points[inked[0]]
        box = slot.outline.get_bbox()
        glyphs.append([code_point, slot.metrics.horiAdvance, box.xMin, box.yMin, box.xMax, box.yMax])

print(json.dumps(dict(
    familyName=face.family_name.decode(), glyphCount=face.num_glyphs, unitsPerEm=face.units_per_EM,
    ascent=face.ascender, descent=-face.descender, lineHeight=face.height,
    underlineMiddle=face.underline_position, underlineThickness=face.underline_thickness,
    pxPerEm=face.size.y_ppem, glyphs=glyphs)))
