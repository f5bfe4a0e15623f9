import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { glyphBounds } from '../../core/font/glyph-metrics';
import { clockwiseArea } from '../../core/font/orient';
import { APP_FOLDER, DEFAULT_FONTS_FOLDER } from '../app-files';
import { decodePng } from '../png';
import { lacksFile, lacksTool } from '../testing/needs';
import { loadDefaultFonts, loadOutlineFont } from './load';
import { CFF_FONT, DEJAVU, NOTO_EMOJI, NOTO_HEBREW, NOTO_SANS, TERMINUS_OTB, harfBuzzKerning, lacksPythonModule, python } from './testing/peers';

const INTER = path.join(APP_FOLDER, 'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2');
const NOTO_MONO = path.join(DEFAULT_FONTS_FOLDER, 'files/noto-sans-mono-latin-400-normal.woff');

describe.skipIf(lacksPythonModule('freetype'))('as FreeType reads it', () => {
  for (const [file, weight] of [[DEJAVU], [NOTO_SANS], [CFF_FONT], [NOTO_MONO], [INTER, 700]]) {
    test.skipIf(lacksFile(file))(path.basename(file), { timeout: 60_000 }, async () => {
      const font = await loadOutlineFont(file, { weight });
      const peer = JSON.parse(python('freetype-report.py', file, 'outlines', ...(weight ? [`${weight}`] : [])));
      const { unitsPerEm, ascent, descent, lineGap, underline } = font.metrics;
      expect(peer).toMatchObject({
        familyName: font.style.familyName,
        glyphCount: font.glyphCount,
        unitsPerEm,
        ascent,
        descent,
        lineHeight: ascent + descent + lineGap,
        underlineMiddle: underline.top - Math.floor(underline.thickness / 2),
        // FreeType gives the default instance's.
        ...(!weight && { underlineThickness: underline.thickness }),
      });
      expect(font.codePoints()).toEqual(peer.glyphs.map(([codePoint]) => codePoint));
      // FreeType rounds to whole units, for each component too.
      const tolerance = 1.5;
      const wrong = peer.glyphs.flatMap(([codePoint, ...expected]) => {
        const glyph = font.glyph(codePoint);
        const { xMin = 0, yMin = 0, xMax = 0, yMax = 0 } = glyphBounds(glyph) ?? {};
        const actual = [glyph.advance, xMin, yMin, xMax, yMax];
        const area = glyph.outline.reduce((sum, contour) => sum + clockwiseArea(contour), 0);
        const agrees = actual.every((value, i) => Math.abs(value - expected[i]) <= tolerance);
        return agrees && area >= 0 ? [] : `${codePoint}: ${actual} for ${expected}, area ${area}`;
      });
      expect(wrong).toEqual([]);
    });
  }

  for (const file of [NOTO_EMOJI, TERMINUS_OTB]) {
    test.skipIf(lacksFile(file))(`the bitmaps of ${path.basename(file)}`, async () => {
      const font = await loadOutlineFont(file);
      const { glyphs, pxPerEm } = JSON.parse(python('freetype-report.py', file, 'bitmaps'));
      const drawn = glyphs.filter(({ width }) => width > 0);
      expect(drawn.length).toBeGreaterThan(150);
      const inPixels = (units) => Math.round((units * pxPerEm) / font.metrics.unitsPerEm);
      for (const { codePoint, left, top, width, height, pitch, bits } of drawn) {
        const { widthPx, heightPx, bounds, bytes } = font.glyph(codePoint).image;
        expect([widthPx, heightPx, inPixels(bounds.xMin), inPixels(bounds.yMax)]).toEqual([width, height, left, top]);
        if (!bits) continue;
        const alphas = decodePng(bytes, file).data.filter((_, i) => i % 4 === 3);
        const expected = alphas.map((_, i) => {
          const [x, y] = [i % width, Math.floor(i / width)];
          return bits[y * pitch + (x >> 3)] & (128 >> (x & 7)) ? 255 : 0;
        });
        expect(alphas.join()).toBe(expected.join());
      }
    });
  }
});

describe.skipIf(lacksTool('hb-shape'))('kerning is as HarfBuzz applies it', () => {
  const latin = 'AFLPTVWYafioryé.,-1ГТУа';
  for (const [file, letters] of [[DEJAVU, latin], [NOTO_SANS, latin], [CFF_FONT, latin], [NOTO_HEBREW, 'אבגדהוזחטיכלמנסעפצקרשת']]) {
    test.skipIf(lacksFile(file))(path.basename(file), async () => {
      const font = await loadOutlineFont(file);
      const pairs = [...letters].flatMap((left) => [...letters].map((right) => left + right));
      const expected = harfBuzzKerning(file, pairs, file === NOTO_HEBREW);
      expect(expected.filter(Boolean).length).toBeGreaterThan(5);
      const actual = pairs.map((pair) => font.kerning(pair.charCodeAt(0), pair.charCodeAt(1)));
      expect(pairs.flatMap((pair, i) => (actual[i] === expected[i] ? [] : `${pair} ${actual[i]} for ${expected[i]}`))).toEqual([]);
    });
  }
});

test('a variable font stops at the ends of its weight axis', async () => {
  const { style } = await loadOutlineFont(INTER, { weight: 1000 });
  expect(style).toMatchObject({ weight: 900, styleName: 'Black' });
});

test.each([['light', 300], ['regular', 400], ['bold', 700]])('the default %s font joins its subsets', async (name, weight) => {
  const font = await loadDefaultFonts(name);
  expect(font.style).toMatchObject({ familyName: 'Noto Sans Mono', weight });
  for (const letter of 'AŁΩἀЖѢệ') expect(font.glyph(letter.charCodeAt(0)).advance).toBe(600);
  expect(font.glyph(0x4e00)).toBeUndefined();
  expect(await loadDefaultFonts(name)).toBe(font);
});
