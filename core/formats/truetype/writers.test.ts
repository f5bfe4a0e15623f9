import { spawnSync } from 'node:child_process';
import path from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { harfBuzzKerning, lacksPythonModule, python } from '../../../backend/fonts/testing/peers';
import { tempFolder } from '../../../backend/testing/folders';
import { lacksTool } from '../../../backend/testing/needs';
import { INK, blankBitmap } from '../../bitmap';
import { compareGlyphs } from '../compare';
import { cellGlyph } from '../shared/glyphs';
import { readTrueType } from './read/read';
import { glyphText, jobOf, noiseGlyphs, run } from './testing/fonts';
import { ttfWriter, woff2Writer } from './writers';

type Job = ReturnType<typeof jobOf>;

/** Written to a file, and passed by the sanitiser without a word of complaint. */
async function sanitised(job: Job, writer = ttfWriter) {
  const output = await writer.write(job);
  const [{ bytes }] = output.files;
  const file = path.join(tempFolder({ font: bytes }), 'font');
  const { status, stderr } = spawnSync('ots-sanitize', [file], { encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return { ...output, bytes, file };
}

const freeType = (file: string, ...args: string[]) =>
  JSON.parse(python('freetype-pixels.py', file, ...args));
const drawn = ({ font, codePoints }: Job, scale = 1) =>
  Object.fromEntries(codePoints.map((each) => [each, glyphText(cellGlyph(font, each), scale)]));

describe.skipIf(
  lacksTool('ots-sanitize') || lacksTool('hb-shape') || lacksPythonModule('freetype'),
)('as others read it', () => {
  it.each([
    ['TrueType', ttfWriter],
    ['WOFF2', woff2Writer],
  ])('FreeType draws our pixels from %s at 1x and 2x', async (_, writer) => {
    const glyphs = noiseGlyphs([0, ...run(0x21, 94), 0xffff, 0x1f600, 0x10fffd], 7, 13);
    const job = jobOf(glyphs, { info: { origin: 2, baseline: 9 }, advances: { 65: 0, 66: 255 } });
    const { file } = await sanitised(job, writer);
    expect(freeType(file, '13')).toMatchObject({
      glyphs: drawn(job),
      line: [9, -4, 13],
      isMonospaced: false,
    });
    expect(freeType(file, '26').glyphs).toEqual(drawn(job, 2));
    expect(freeType(file, '13', 'mono').glyphs).toEqual(drawn(job));
  });

  it('HarfBuzz applies 40,000 pairs, and those of right-to-left text', async () => {
    const [letters, hebrew] = [run(0x100, 200), [0x5d0, 0x5d1, 0x5d2]];
    const pairsOf = (all: number[]) =>
      all.flatMap((left) =>
        all.map((right) => ({ left, right, amount: ((left * 3 + right) % 5) - 3 || 2 })),
      );
    const [latinPairs, hebrewPairs] = [pairsOf(letters), pairsOf(hebrew)];
    const job = jobOf(noiseGlyphs([...letters, ...hebrew]), {
      pairs: [...latinPairs, ...hebrewPairs],
    });
    const { file, bytes, warnings } = await sanitised(job);
    const applied = (fontPath: string, pairs: typeof latinPairs, isRtl: boolean) =>
      expect(
        harfBuzzKerning(
          fontPath,
          pairs.map(({ left, right }) => String.fromCodePoint(left, right)),
          isRtl,
        ),
      ).toEqual(pairs.map(({ amount }) => 64 * amount));
    applied(
      file,
      latinPairs.filter((_, i) => i % 7 === 0),
      false,
    );
    applied(file, hebrewPairs, true);
    expect(warnings).toEqual([expect.stringContaining('first 10,920 kerning pairs')]);
    expect((await readTrueType(bytes, {})).kerning).toEqual([...latinPairs, ...hebrewPairs]);

    const withoutGpos = Buffer.from(bytes);
    withoutGpos.write('GPOR', withoutGpos.indexOf('GPOS'));
    applied(
      path.join(tempFolder({ font: withoutGpos }), 'font'),
      latinPairs.slice(10_800, 10_920),
      false,
    );
    expect((await readTrueType(withoutGpos, {})).kerning).toEqual(latinPairs.slice(0, 10_920));
  });

  it.each([
    ['A "b" \\ <c> */ (d)', 'A "b" \\ <c> */ (d)', 'Abcd-Regular', 0],
    ['Пиксель 😀', 'Пиксель 😀', 'Pikselgrinning-Regular', 0],
    [' \n\0\ud800', 'Untitled', 'Untitled-Regular', 1],
    [
      `${'x'.repeat(30)}${'😀'.repeat(40_000)}`,
      'x'.repeat(30),
      expect.stringMatching(/^\w{55}-Regular$/),
      2,
    ],
  ])('stores awkward name %#', async (name, family, postScriptName, warningCount) => {
    const credits = '© Ünïcode\n<b>';
    const { file, warnings } = await sanitised(
      jobOf(noiseGlyphs([65]), { info: { name, credits } }),
    );
    expect(freeType(file, '12')).toMatchObject({
      names: { 0: credits, 1: family, 6: postScriptName },
      isMonospaced: true,
    });
    expect(warnings).toHaveLength(warningCount);
  });

  it('writes a font with no ink, and one with nothing below U+10000', async () => {
    const blank = jobOf(new Map([[32, blankBitmap({ width: 6, height: 12 })]]));
    for (const job of [blank, jobOf(noiseGlyphs([0x1f600])), jobOf(noiseGlyphs([65], 1, 1))]) {
      await sanitised(job, woff2Writer);
      const { bytes } = await sanitised(job);
      const { glyphs } = await readTrueType(bytes, {});
      expect([...glyphs.values()].map((glyph) => glyphText(glyph))).toEqual(
        Object.values(drawn(job)),
      );
    }
  });

  it.each(['smooth', 'dots'])('writes the %s style', async (style) => {
    const job = jobOf(noiseGlyphs(run(65, 8)), { options: { 'pixel-style': style } });
    const { file, bytes } = await sanitised(job);
    expect(freeType(file, '48').glyphs[65]).toContain('?');
    const font = await readTrueType(bytes, {});
    expect([font.ascent, font.descent]).toEqual([10, 2]);
    if (style === 'dots')
      expect(compareGlyphs(job.font, job.codePoints, { font, keeps: ['baseline'] })).toEqual([]);
  });

  it('cuts a font at 65,534 characters, also when they are too scattered for cmap format 4', async () => {
    const codePoints = [...run(0x100, 9000, 2), ...run(0x10000, 56_540)];
    const job = jobOf(noiseGlyphs(codePoints, 2, 2));
    const { bytes, omitted, warnings } = await sanitised(job);
    expect(omitted).toEqual(codePoints.slice(65_534));
    expect(warnings).toEqual([expect.stringContaining('6 glyphs from U+1DCD6 on')]);
    const font = await readTrueType(bytes, {});
    expect(
      compareGlyphs(job.font, codePoints.slice(0, 65_534), { font, keeps: ['baseline'] }),
    ).toEqual([]);
  }, 60_000);
});

it('refuses a glyph of too many dots', async () => {
  const solid = { width: 64, height: 64, data: new Uint8Array(64 * 64).fill(INK) };
  const job = jobOf(new Map([[65, solid]]), { options: { 'pixel-style': 'dots' } });
  await expect(ttfWriter.write(job)).rejects.toThrow(/U\+0041 has more points/);
});

it('gives the same bytes each time, and the same pixels, advances and kerning back', async () => {
  const codePoint = fc.oneof(
    fc.integer({ min: 0, max: 0x6ff }),
    fc.integer({ min: 0xfff0, max: 0x10ffff }),
  );
  const fonts = fc.record({
    codePoints: fc.uniqueArray(codePoint, { minLength: 1, maxLength: 6 }),
    sides: fc.tuple(fc.integer({ min: 1, max: 64 }), fc.integer({ min: 1, max: 64 })),
    shifts: fc.tuple(fc.nat(), fc.nat()),
    advances: fc.array(fc.nat(255), { maxLength: 6 }),
    amounts: fc.array(fc.integer({ min: -127, max: 127 }).filter(Boolean), { maxLength: 36 }),
    writer: fc.constantFrom(ttfWriter, woff2Writer),
  });
  await fc.assert(
    fc.asyncProperty(
      fonts,
      async ({ codePoints, sides: [width, height], shifts, advances, amounts, writer }) => {
        const job = jobOf(noiseGlyphs(codePoints, width, height), {
          info: { origin: shifts[0] % width, baseline: 1 + (shifts[1] % height) },
          advances: Object.fromEntries(
            codePoints.slice(0, advances.length).map((each, i) => [each, advances[i]]),
          ),
          pairs: codePoints
            .flatMap((left) => codePoints.map((right) => ({ left, right })))
            .slice(0, amounts.length)
            .map((pair, i) => ({ ...pair, amount: amounts[i] })),
        });
        const { files } = await writer.write(job);
        expect(Buffer.compare((await writer.write(job)).files[0].bytes, files[0].bytes)).toBe(0);
        const { glyphs, kerning, ascent, descent, warnings } = await readTrueType(
          files[0].bytes,
          {},
        );
        expect(
          Object.fromEntries([...glyphs].map(([each, glyph]) => [each, glyphText(glyph)])),
        ).toEqual(drawn(job));
        expect(kerning).toEqual(job.font.kerningPairs());
        expect([ascent, ascent + descent, warnings]).toEqual([job.font.info.baseline, height, []]);
      },
    ),
    { seed: 5, numRuns: 40 },
  );
}, 30_000);
