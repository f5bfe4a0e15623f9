import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { UserError } from '../../core/errors';
import { glyphBounds, verticalMetrics } from '../../core/font/glyph-metrics';
import { clockwiseArea } from '../../core/font/orient';
import { tempFolder } from '../testing/folders';
import { loadOutlineFont } from './load';
import { readOutlineFont } from './outline-font';
import { lacksPythonModule, python } from './testing/peers';

const [A, B, SMILE] = [65, 66, 0x1f600];

describe.skipIf(lacksPythonModule('fontTools, brotli, PIL'))('fonts written by fontTools', () => {
  let folder;
  beforeAll(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-test-'));
    python('write-fonts.py', folder);
  }, 60_000);
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const load = (name) => loadOutlineFont(path.join(folder, name));
  const bytesOf = (name) => fs.readFileSync(path.join(folder, name));

  test.each(['ttf', 'woff', 'woff2', 'ttc'])('%s reads the same, without an extension', async (name) => {
    const font = await load(name);
    expect(font.style).toEqual({ familyName: 'Small', styleName: 'Regular', weight: 400, widthClass: 5, isItalic: false });
    expect(font.metrics).toMatchObject({ ascent: 800, descent: 200, xHeight: undefined });
    expect(font.codePoints()).toEqual([A, B, SMILE]);
    expect(glyphBounds(font.glyph(A))).toEqual({ xMin: 100, yMin: 0, xMax: 300, yMax: 700 });
    expect(verticalMetrics(font.glyph(A), font.metrics)).toEqual({ advance: 1100, topBearing: 150, bottomBearing: 250 });
    expect([font.kerning(A, B), font.kerning(B, A), font.kerning(A, 67)]).toEqual([-80, 0, 0]);
    // B is A and its mirror image.
    expect(font.glyph(B).outline.map(clockwiseArea)).toEqual([140_000, 140_000]);
  });

  test('sbix gives the largest picture, and outlines stay', async () => {
    const font = await load('sbix');
    expect(font.glyph(SMILE).image).toMatchObject({ format: 'png', widthPx: 40, heightPx: 20, bounds: { xMin: 50, yMin: -100, xMax: 1050, yMax: 400 } });
    expect(font.glyph(A)).toMatchObject({ image: undefined, outline: { length: 1 } });
  });

  test('an SVG document is unpacked', async () => {
    expect(bytesOf('svg').includes('<svg>')).toBe(false);
    const { format, bytes, elementId } = (await load('svg')).glyph(SMILE).image;
    expect([format, elementId, Buffer.from(bytes).toString().trim()]).toEqual(['svg', 'glyph3', '<svg><g id="glyph3"/></svg>']);
  });

  test('a layered colour glyph is its silhouette', async () => {
    const font = await load('colr');
    expect(font.glyph(SMILE).outline.map(clockwiseArea)).toEqual([140_000]);
  });

  test.each(['ttf', 'woff', 'woff2', 'ttc'])('%s cut short is refused', (name) => {
    const bytes = bytesOf(name);
    for (const length of [4, 20, 60, bytes.length >> 1]) {
      expect(() => readOutlineFont('f', bytes.subarray(0, length))).toThrow('Cannot read f: it is cut short.');
    }
  });

  test('a font that would unpack past the limit is refused unread', () => {
    const bytes = bytesOf('woff');
    bytes.writeUInt32BE(300 << 20, 44 + 12);
    expect(() => readOutlineFont('f', bytes)).toThrow(/^Cannot read f: .*256 MB\.$/);
  });

  test('a run of characters past the last glyph is refused', () => {
    const bytes = bytesOf('ttf');
    const end = bytes.indexOf(Uint8Array.of(0, 1, 0xf6, 0, 0, 1, 0xf6, 0)) + 4;
    bytes.writeUInt32BE(0x10ffff, end);
    expect(() => readOutlineFont('f', bytes)).toThrow('Cannot read f: its cmap table is damaged.');
  });

  test('damage to one glyph names it, and spares the others', () => {
    const bytes = bytesOf('ttf');
    const glyf = bytes.readUInt32BE(bytes.indexOf('glyf') + 8);
    // The number of the last point of A's contour.
    bytes.writeUInt16BE(0x7000, glyf + 10);
    const font = readOutlineFont('f', bytes);
    expect(() => font.glyph(A)).toThrow('Cannot read f: its glyph for U+0041 is damaged.');
    expect(font.glyph(SMILE).advance).toBe(700);
  });

  test.each(['ttf', 'woff', 'woff2', 'sbix'])('%s with a byte spoilt reads, or names the file', { timeout: 30_000 }, (name) => {
    const clean = bytesOf(name);
    const unworded = [];
    for (let at = 0; at < clean.length; at += 3) {
      try {
        const font = readOutlineFont('f', clean.map((byte, i) => (i === at ? ~byte : byte)));
        for (const codePoint of font.codePoints().slice(0, 5)) font.glyph(codePoint);
        font.kerning(A, B);
      } catch (error) {
        if (!(error instanceof UserError && error.message.startsWith('Cannot read f: '))) unworded.push(at);
      }
    }
    expect(unworded).toEqual([]);
  });
});

test.each([['', 'it is empty'], ['<html>Not found</html>', 'it is not a TTF, OTF, WOFF or WOFF2 font']])('%j is no font', async (content, cause) => {
  const file = path.join(tempFolder({ 'a.ttf': content }), 'a.ttf');
  await expect(loadOutlineFont(file)).rejects.toThrow(`Cannot read ${file}: ${cause}.`);
});
