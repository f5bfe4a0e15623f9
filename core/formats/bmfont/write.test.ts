import fc from 'fast-check';
import parseAscii from 'parse-bmfont-ascii';
import parseXml from 'parse-bmfont-xml';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { loadOutlineFont } from '../../../backend/fonts/load';
import { lacksFile } from '../../../backend/testing/needs';
import { DEJAVU_SANS } from '../../raster/msdf/testing/msdfgen';
import { croppedGlyph } from '../shared/glyphs';
import { bmfontFormat, msdfFormat, sdfFormat } from './format';
import { findKerning } from '../shared/kerning';
import { bytesOf, pixelFontOf, readAtlas, sampleFont, writeAtlas } from './testing/atlases';

const glyphsOf = (font) =>
  new Map(font.codePoints().map((code) => [code, croppedGlyph(font, code)]));

function expectSameFont(read, font) {
  expect(read.glyphs).toEqual(glyphsOf(font));
  expect(read.kerning).toEqual(font.kerningPairs());
  expect([read.ascent, read.descent]).toEqual([font.metrics.ascent, font.metrics.descent]);
}

describe('a bitmap atlas', () => {
  it.each([
    ['fnt', parseAscii, 16],
    // parse-bmfont-xml reads only the first page's name.
    ['xml', parseXml, 64],
    ['json', JSON.parse, 16],
  ])('leads another reader of its .%s to our pixels', async (extension, parse, pageSize) => {
    const font = sampleFont();
    const atlas = await writeAtlas(bmfontFormat, font, { size: 12, 'page-size': pageSize });
    const { common, pages, chars, kernings } = parse(atlas.text(extension));
    expect(pages.length > 1).toBe(pageSize === 16);
    expect(common).toMatchObject({ lineHeight: 12, base: 10, pages: pages.length });
    expect(chars.map(({ id }) => id)).toEqual(font.codePoints());
    for (const { id, x, y, width, height, xoffset, yoffset, xadvance, page } of chars) {
      const png = PNG.sync.read(Buffer.from(bytesOf(atlas.files, pages[page])));
      expect([png.width, png.height]).toEqual([common.scaleW, common.scaleH]);
      const cell = new Uint8Array(144);
      for (let row = 0; row < height; row++) {
        for (let column = 0; column < width; column++) {
          cell[(yoffset + row) * 12 + 2 + xoffset + column] =
            png.data[4 * ((y + row) * png.width + x + column) + 3];
        }
      }
      const { data } = font.bitmap(id);
      expect(cell).toEqual(cell.map((_, i) => data[Math.floor(i / 24) * 6 + ((i % 12) >> 1)]));
      expect(xadvance).toBe(2 * font.advance(id));
    }
    expect(kernings).toEqual([
      { first: 0x41, second: 0x1f600, amount: 4 },
      { first: 0x56, second: 0x41, amount: -2 },
    ]);
    expect(atlas.warnings).toEqual([]);
  });

  it('takes any name, and says where it had to change', async () => {
    const name = '6x6 "a" \\ <font> & b=c\n\0\ud800';
    const credits = 'One & "two"\n<three>';
    const atlas = await writeAtlas(
      bmfontFormat,
      sampleFont(),
      {},
      { name, credits, fileStem: '6 a=b#%' },
    );
    const parsed = [
      parseAscii(atlas.text('fnt')),
      parseXml(atlas.text('xml')),
      JSON.parse(atlas.text('json')),
    ];
    const faces = ["Font 6x6 'a' \\ <font> & b-c", '6x6 "a" \\ <font> & b=c', name];
    expect(parsed.map(({ info }) => info.face)).toEqual(faces);
    for (const { pages, info } of parsed)
      expect([pages, info.size]).toEqual([['font-6-a-b-_0.png'], 6]);
    expect(atlas.warnings).toEqual([
      expect.stringContaining('.fnt'),
      expect.stringContaining('.xml'),
    ]);
    expect(await readAtlas(atlas.files, '6 a=b#%.xml')).toMatchObject({ name: faces[1], credits });
  });
});

it('gives back any pixel font from every kind of atlas and descriptor', async () => {
  const codePoint = fc.oneof(
    fc.integer({ min: 0, max: 0x7f }),
    fc.constantFrom(0x2028, 0xfeff, 0xffff, 0x10000, 0x10ffff),
  );
  const fonts = fc
    .record({ width: fc.integer({ min: 2, max: 7 }), height: fc.integer({ min: 2, max: 9 }) })
    .chain((size) => {
      const length = size.width * size.height;
      const pixels = fc.array(fc.constantFrom(0, 255), { minLength: length, maxLength: length });
      const glyph = fc.tuple(codePoint, pixels, fc.nat(12), fc.integer({ min: -3, max: 3 }));
      return fc
        .uniqueArray(glyph, { minLength: 1, maxLength: 8, selector: ([code]) => code })
        .map((glyphs) =>
          pixelFontOf(
            new Map(glyphs.map(([code, data]) => [code, { ...size, data: Uint8Array.from(data) }])),
            glyphs.flatMap(([code, , advance, amount]) => [
              { kind: 'advance', codePoint: code, advance },
              { kind: 'kerning', left: code, right: glyphs[0][0], amount },
            ]),
          ),
        );
    });
  const formats = fc.constantFrom(bmfontFormat, sdfFormat, msdfFormat);
  const names = fc.string({ unit: 'binary' });
  const property = fc.asyncProperty(
    fonts,
    formats,
    names,
    fc.nat(2),
    async (font, format, name, gap) => {
      const options = { 'page-size': format === bmfontFormat ? 16 : 200, 'glyph-gap': gap };
      const atlas = await writeAtlas(format, font, options, { name });
      expectSameFont(await atlas.readBack(), font);
      if (format !== bmfontFormat) return;
      for (const extension of ['fnt', 'xml', 'json']) {
        const read = await readAtlas(atlas.files, `sample.${extension}`);
        expectSameFont(read, font);
        expect(read.warnings).toEqual([]);
      }
    },
  );
  await fc.assert(property, { seed: 5, numRuns: 90 });
});

describe.each([sdfFormat, msdfFormat])('an $id atlas', (format) => {
  it('is the same each time, and imports as the pixel font that it came from', async () => {
    const font = sampleFont();
    const atlas = await writeAtlas(format, font, { 'power-of-two': true });
    expect((await writeAtlas(format, font, { 'power-of-two': true })).files).toEqual(atlas.files);
    expect(JSON.parse(atlas.text('json'))).toMatchObject({
      info: { size: 48, padding: [2, 2, 2, 2] },
      common: { scaleW: 128, scaleH: 128 },
      distanceField: { fieldType: format.id, distanceRange: 4 },
    });
    for (const name of ['sample.json', 'sample.xml']) {
      const read = await readAtlas(atlas.files, name);
      expectSameFont(read, font);
      expect(read.warnings).toEqual([expect.stringMatching(/distance field.*8x8 texels/)]);
    }
  });

  it.each([
    [6, '12 and 18'],
    [20, '18 and 24'],
  ])('warns that %i px is off the grid', async (size, advice) => {
    const atlas = await writeAtlas(format, sampleFont(), { size });
    expect(atlas.warnings).toEqual([expect.stringContaining(advice)]);
    expect(await atlas.readBack()).toBeUndefined();
  });
});

it.skipIf(lacksFile(DEJAVU_SANS))('keeps an outline font’s fractions in JSON alone', async () => {
  const codePoints = [0x20, 0x41, 0x56];
  const atlas = await writeAtlas(
    msdfFormat,
    await loadOutlineFont(DEJAVU_SANS),
    {},
    { codePoints },
  );
  // A advances by 1401 and kerns with V by -131, of 2048 units.
  const { chars, kernings } = JSON.parse(atlas.text('json'));
  expect(chars[1].xadvance).toBe(28.73);
  expect(kernings).toContainEqual({ first: 0x41, second: 0x56, amount: -2.69 });
  expect(atlas.text('xml')).toMatch(/id="65".*xadvance="29"[^]*first="65" second="86" amount="-3"/);
});

it('says where kerning stops in a font with too many pairs', () => {
  const font = { kerning: (left, right) => Number(left === right) };
  const { kerning, warnings } = findKerning(font, [...Array(550).keys()]);
  expect(kerning).toHaveLength(500);
  expect(warnings).toEqual([expect.stringContaining('up to U+01F3')]);
});
