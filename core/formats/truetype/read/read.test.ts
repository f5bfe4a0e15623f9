import fs from 'node:fs';
import zlib from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  DEJAVU,
  NOTO_HEBREW,
  NOTO_SANS,
  TERMINUS_OTB,
  harfBuzzKerning,
  lacksPythonModule,
  python,
} from '../../../../backend/fonts/testing/peers';
import { lacksFile, lacksTool } from '../../../../backend/testing/needs';
import { fromTextArt, hasInk, toTextArt } from '../../../bitmap';
import { pairKey } from '../../../document/spacing';
import { UserError } from '../../../errors';
import { readPcf } from '../../pcf/read';
import type { SourceFont } from '../../reader';
import { cellGlyph } from '../../shared/glyphs';
import { glyphText, jobOf, noiseGlyphs, run } from '../testing/fonts';
import { ttfWriter, woff2Writer } from '../writers';
import { readTrueType } from './read';

const FONTS = '/usr/share/fonts';
const TERMINUS_TTF = `${FONTS}/truetype/terminus/TerminusTTF-4.46.0.ttf`;
const WEB_FONT = 'node_modules/@fontsource/noto-sans-mono/files/noto-sans-mono-latin-400-normal';

const read = (file: string, sizePx?: number, threshold?: number) =>
  readTrueType(fs.readFileSync(file), { sizePx, threshold });
const texts = ({ glyphs }: SourceFont) =>
  Object.fromEntries([...glyphs].map(([codePoint, glyph]) => [codePoint, glyphText(glyph)]));

describe('a pixel font stored as outlines', () => {
  for (const [file, original] of [
    ['spleen/spleen-6x12.otf', 'spleen-6x12'],
    ['spleen/spleen-12x24.otf', 'spleen-12x24'],
    ['terminus/terminus-normal.otb', 'ter-u16n_unicode'],
  ].map(([name, pcf]) => [`${FONTS}/opentype/${name}`, `${FONTS}/X11/misc/${pcf}.pcf.gz`])) {
    it.skipIf(lacksFile(file) || lacksFile(original))(
      `${file} is its bitmap original`,
      async () => {
        const [ours, theirs] = [
          await read(file),
          await readPcf(zlib.gunzipSync(fs.readFileSync(original))),
        ];
        expect(texts(ours)).toEqual(texts(theirs));
        expect([ours.ascent, ours.descent]).toEqual([theirs.ascent, theirs.descent]);
      },
    );
  }

  it('is recovered from an em of 12.5 px without our vendor mark, and enlarges exactly', async () => {
    const job = jobOf(noiseGlyphs(run(65, 26)));
    const bytes = Buffer.from((await ttfWriter.write(job)).files[0].bytes);
    bytes.write('ELSE', bytes.indexOf('INKG'));
    bytes.writeUint16BE(800, bytes.readUint32BE(bytes.indexOf('head') + 8) + 18);
    for (const [sizePx, scale] of [
      [undefined, 1],
      [25, 2],
    ]) {
      const font = await readTrueType(bytes, { sizePx });
      expect(Object.values(texts(font))).toEqual(
        job.codePoints.map((each) => glyphText(cellGlyph(job.font, each), scale)),
      );
      expect(font.warnings).toEqual([]);
    }
    expect((await readTrueType(bytes, { sizePx: 17 })).warnings).toEqual([
      expect.stringContaining('uneven'),
    ]);
  });
});

describe('embedded bitmaps', () => {
  it.skipIf(lacksFile(TERMINUS_TTF) || lacksPythonModule('freetype'))(
    'are those that FreeType reads',
    async () => {
      const { glyphs } = await read(TERMINUS_TTF, 14);
      const theirs = JSON.parse(python('freetype-pixels.py', TERMINUS_TTF, '14', 'mono')).glyphs;
      expect([...glyphs.keys()].map(String).sort()).toEqual(Object.keys(theirs).sort());
      for (const [codePoint, glyph] of glyphs) {
        const [left, top, advance, ...rows] = theirs[codePoint].split(' ');
        expect(glyphText(glyph)).toBe(
          glyphText({ bitmap: fromTextArt(rows), left: +left, top: +top, advance: +advance }),
        );
      }
    },
  );

  it.skipIf(lacksFile(TERMINUS_OTB))('are listed if the size is none of theirs', async () => {
    await expect(read(TERMINUS_OTB, 13)).rejects.toThrow(/only at 12, 14, 16/);
  });
});

describe('a font of curves', () => {
  it('is read at 16 px with a warning, alike from WOFF and WOFF2', async () => {
    const [woff, woff2] = [await read(`${WEB_FONT}.woff`), await read(`${WEB_FONT}.woff2`, 16)];
    expect(texts(woff)).toEqual(texts(woff2));
    expect(woff.glyphs.get(65)!.advance).toBe(10);
    expect(woff.warnings[0]).toMatch(/no size of its own.*16 px/);
    expect(woff2.warnings).toEqual(woff.warnings.slice(1));
  });

  it('keeps thin strokes whole, and grows bolder as the threshold falls', async () => {
    for (const sizePx of run(7, 6)) {
      const { glyphs } = await read(`${WEB_FONT}.woff2`, sizePx);
      expect(run(33, 94).filter((each) => !hasInk(glyphs.get(each)!.bitmap))).toEqual([]);
      for (const letter of 'HILTl|/O') {
        const { bitmap } = glyphs.get(letter.charCodeAt(0))!;
        expect(bitmap.height).toBeGreaterThanOrEqual(Math.floor(0.7 * sizePx));
        expect(
          toTextArt(bitmap).filter((row) => !row.includes('#')),
          `${letter} at ${sizePx}`,
        ).toEqual([]);
      }
    }
    const inkAt = async (threshold: number) =>
      Object.values(texts(await read(`${WEB_FONT}.woff2`, 16, threshold)))
        .join()
        .split('#').length;
    expect(await inkAt(0.2)).toBeGreaterThan(1.2 * (await inkAt(0.6)));
  });

  for (const [file, letters, unitsPerEm] of [
    [DEJAVU, 'AFLPTVWYafortvy.,-ÁÖ', 2048],
    [NOTO_SANS, 'AFLPTVWYafortvy.,-ÁÖГТУд', 1000],
    [NOTO_HEBREW, String.fromCharCode(...run(0x5d0, 27)), 1000],
  ] as const) {
    it.skipIf(lacksFile(file) || lacksTool('hb-shape'))(
      `is kerned as HarfBuzz kerns ${file}`,
      async () => {
        const { kerning = [] } = await read(file, 32);
        const amounts = new Map(
          kerning.map(({ left, right, amount }) => [pairKey(left, right), amount]),
        );
        // HarfBuzz takes the script of a pair from its first letter, and needs one.
        const pairs = [...letters]
          .flatMap((left) => [...letters].map((right) => left + right))
          .filter((pair) => /\p{L}/u.test(pair));
        const theirs = harfBuzzKerning(file, pairs, file === NOTO_HEBREW).map(
          (units) => (units * 32) / unitsPerEm,
        );
        expect(theirs.some((px) => Math.abs(px) > 0.5)).toBe(true);
        expect(
          pairs.filter(
            (pair, i) =>
              Math.abs(
                (amounts.get(pairKey(pair.charCodeAt(0), pair.charCodeAt(1))) ?? 0) - theirs[i],
              ) > 0.5,
          ),
        ).toEqual([]);
      },
      30_000,
    );
  }
});

describe('bad input', () => {
  const job = jobOf(noiseGlyphs(run(65, 4)), { pairs: [{ left: 65, right: 66, amount: -1 }] });

  it('says what is wrong', async () => {
    const { bytes } = (await woff2Writer.write(job)).files[0];
    await expect(readTrueType(bytes.subarray(0, 100), {})).rejects.toThrow('It is cut short.');
    await expect(readTrueType(bytes, { sizePx: 500 })).rejects.toThrow('from 1 to 64 px');
    await expect(readTrueType(bytes.slice().fill(7, 120, 160), {})).rejects.toThrow(
      'Its compressed data is damaged.',
    );
    const woff = fs.readFileSync(`${WEB_FONT}.woff`).fill(7, 3000, 3100);
    await expect(readTrueType(woff, {})).rejects.toThrow('Its compressed data is damaged.');
  });

  it('yields a font or a plain error, whatever bytes are spoilt', async () => {
    const { bytes } = (await ttfWriter.write(job)).files[0];
    const spoilings = fc.array(fc.tuple(fc.noBias(fc.nat(bytes.length - 1)), fc.nat(255)), {
      minLength: 1,
      maxLength: 8,
    });
    await fc.assert(
      fc.asyncProperty(spoilings, async (changes) => {
        const spoilt = bytes.slice();
        for (const [at, value] of changes) spoilt[at] = value;
        await readTrueType(spoilt, {}).then(
          ({ glyphs }) => expect(glyphs.size).toBeGreaterThan(0),
          (error) => expect(error).toBeInstanceOf(UserError),
        );
      }),
      { seed: 5, numRuns: 300 },
    );
  }, 30_000);
});
