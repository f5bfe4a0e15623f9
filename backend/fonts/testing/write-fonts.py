"""FOLDER: writes small fonts with fontTools, one for each table or wrapper that tests need."""
import io, os, sys
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection, newTable
from fontTools.ttLib.tables import _k_e_r_n, sbixGlyph, sbixStrike
from PIL import Image

os.chdir(sys.argv[1])
NAMES = ['.notdef', 'A', 'B', 'C']


def build(family='Small'):
    box, pair, blank = TTGlyphPen(None), TTGlyphPen(NAMES), TTGlyphPen(None)
    box.moveTo((100, 0))
    for point in [(100, 700), (300, 700), (300, 0)]:
        box.lineTo(point)
    box.closePath()
    pair.addComponent('A', (1, 0, 0, 1, 0, 0))
    pair.addComponent('A', (-1, 0, 0, 1, 700, 0))
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(NAMES)
    builder.setupCharacterMap({65: 'A', 66: 'B', 0x1F600: 'C'})
    builder.setupGlyf({'.notdef': blank.glyph(), 'A': box.glyph(), 'B': pair.glyph(), 'C': blank.glyph()})
    builder.setupHorizontalMetrics({name: (700, 100) for name in NAMES})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({'familyName': family, 'styleName': 'Regular'})
    builder.setupPost()
    return builder


plain = build()
plain.setupVerticalMetrics({name: (1100, 150) for name in NAMES})
plain.setupVerticalHeader()
pairs = _k_e_r_n.KernTable_format_0()
pairs.coverage, pairs.kernTable = 1, {('A', 'B'): -80}
plain.font['kern'] = kern = newTable('kern')
kern.version, kern.kernTables = 0, [pairs]
for flavor in ['woff', 'woff2', None]:
    plain.font.flavor = flavor
    plain.save(flavor or 'ttf')
collection = TTCollection()
collection.fonts = [plain.font, build('Second').font]
collection.save('ttc')

font = build().font
font['sbix'] = sbix = newTable('sbix')
for ppem in [20, 40]:
    png = io.BytesIO()
    Image.new('RGBA', (ppem, ppem // 2), 'red').save(png, 'PNG')
    sbix.strikes[ppem] = strike = sbixStrike.Strike(ppem=ppem)
    strike.glyphs['C'] = sbixGlyph.Glyph(
        glyphName='C', originOffsetX=2, originOffsetY=-4, graphicType='png ', imageData=png.getvalue())
font.save('sbix')

font = build().font
font['SVG '] = svg = newTable('SVG ')
svg.docList, svg.compressed = [['<svg><g id="glyph3"/></svg>' + ' ' * 200, 3, 3]], True
font.save('svg')

layered = build()
layered.setupCOLR({'C': [('A', 0)]})
layered.setupCPAL([[(1, 0, 0, 1)]])
layered.save('colr')
