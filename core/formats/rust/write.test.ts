import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeJobFor } from '../../../backend/export/testing/write-job';
import { loadOutlineFont } from '../../../backend/fonts/load';
import { loadProject } from '../../../backend/project/load';
import { BUNDLED_FONT_FOLDER } from '../../../backend/testing/data';
import { lacksTool } from '../../../backend/testing/needs';
import type { Font } from '../../font/font';
import { PixelFont } from '../../font/pixel-font';
import { artFont } from '../../font/testing/art-font';
import { rasterizeCoverage } from '../../raster/coverage';
import { codeRange } from '../shared/testing/jobs';
import type { WriteJob } from '../writer';
import { boxOf, drawInBox, measure } from './boxes';
import { WEIGHTS, loadFamily } from './faces';
import { addedBytes, cargo, crateFolder, hasClippy, printGlyphs } from './testing/cargo';
import { rustWriter } from './write';

const ASCII = codeRange(0x20, 0x7e);
const HEIGHTS = [14, 16, 20, 24, 32, 64];
const noto = (weight: number) =>
  path.resolve(
    `node_modules/@fontsource/noto-sans-mono/files/noto-sans-mono-latin-${weight}-normal.woff2`,
  );
const NOTO_WEIGHTS = { 'light-font': noto(300), 'bold-font': noto(700) };
const INTER = path.resolve(
  'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
);
const pixelFont = new PixelFont((await loadProject(BUNDLED_FONT_FOLDER)).font);
const notoFont = await loadOutlineFont(noto(400));
const interFont = await loadOutlineFont(INTER);

const jobFor = (font: Font, options = {}, codePoints = ASCII, name?: string) =>
  writeJobFor(font, 'rust', { options, codePoints, name });
const sum = (data: Uint8Array) => data.reduce((total, value) => total + value, 0);

async function drawerOf(job: WriteJob) {
  const { family } = await loadFamily(job);
  const extents = measure(Object.values(family), false);
  return (weight: (typeof WEIGHTS)[number], height: number, character: string) => {
    const { font, glyph } = family[weight];
    const codePoint = character.codePointAt(0)!;
    return drawInBox(font, codePoint, glyph(codePoint), boxOf(extents, height)).bitmap;
  };
}

describe('boxes', { timeout: 30_000 }, () => {
  it('enlarges a pixel font exactly at a multiple of its height', async () => {
    const draw = await drawerOf(jobFor(pixelFont));
    for (const codePoint of ASCII) {
      const { data } = pixelFont.bitmap(codePoint)!;
      const doubled = Uint8Array.from(
        { length: 12 * 24 },
        (_, i) => data[Math.floor(i / 24) * 6 + ((i % 12) >> 1)],
      );
      expect(draw('regular', 24, String.fromCodePoint(codePoint)).data).toEqual(doubled);
    }
  });

  it("keeps all of an outline glyph's ink", async () => {
    const job = jobFor(notoFont);
    const box = boxOf(measure([(await loadFamily(job)).family.regular], false), 32);
    const projection = { pxPerUnit: box.yPxPerEm / 1000, originXPx: 0, originYPx: 0 };
    const draw = await drawerOf(job);
    for (const character of 'Wgj_|@') {
      const { outline } = notoFont.glyph(character.charCodeAt(0))!;
      const ink = sum(rasterizeCoverage(outline, projection).data);
      expect(sum(draw('regular', 32, character).data) / ink).toBeCloseTo(1, 1);
    }
  });

  it.each([
    ['a pixel font', jobFor(pixelFont)],
    ['separate files', jobFor(notoFont, NOTO_WEIGHTS)],
    ['a variable font', jobFor(interFont)],
  ])('takes three weights on one baseline from %s', async (_, job) => {
    const draw = await drawerOf(job);
    for (const height of HEIGHTS) {
      const boxes = WEIGHTS.map((weight) => draw(weight, height, 'H'));
      const [light, regular, bold] = boxes.map(({ data }) => sum(data));
      expect(light).toBeLessThan(0.9 * regular);
      expect(bold).toBeGreaterThan(1.1 * regular);
      const lastRows = boxes.map(({ data, width }) =>
        Math.floor(data.findLastIndex(Boolean) / width),
      );
      expect(new Set(lastRows).size).toBe(1);
    }
  });

  it('keeps a counter of one pixel open in bold', async () => {
    const { font } = artFont({ o: ['....', '###.', '#.#.', '###.', '....'] });
    const { data } = (await drawerOf(jobFor(font, {}, [0x6f])))('bold', 20, 'o');
    expect([...data.subarray(9 * 16 + 3, 9 * 16 + 9)]).toEqual([255, 255, 204, 0, 0, 255]);
  });

  it('draws frames to the edges of the box', async () => {
    const draw = await drawerOf(jobFor(pixelFont, {}, [0x41, 0x253c, 0x2588]));
    for (const weight of WEIGHTS) {
      for (const height of HEIGHTS) {
        expect(new Set(draw(weight, height, '█').data)).toEqual(new Set([255]));
        const { data, width } = draw(weight, height, '┼');
        expect(sum(data.subarray(0, width))).toBeGreaterThanOrEqual(255);
        expect(data.subarray(0, width)).toEqual(data.subarray(-width));
      }
    }
  });
});

describe('reports', { timeout: 30_000 }, () => {
  const warningsOf = async (job: WriteJob) => (await rustWriter.write(job)).warnings.join('\n');

  it('says that a static font has one weight', async () => {
    expect(await warningsOf(jobFor(notoFont, { heights: '16' }))).toMatch(
      /light is the same as regular.*\n.*bold is the same as regular/,
    );
  });

  it('says when it shrinks letters to meet the budget', async () => {
    expect(await warningsOf(jobFor(interFont, { heights: '16,32' }))).toMatch(
      /^At height 32 the letters are \d% smaller.*\n.*no advances.*$/,
    );
  });

  it('names clipped glyphs, unless the box is widened for them', async () => {
    const codePoints = [0x69, 0xc6];
    expect(await warningsOf(jobFor(interFont, {}, codePoints))).toMatch(
      /1 glyph is clipped.*U\+00C6/,
    );
    expect(await warningsOf(jobFor(interFont, { 'fit-widest': true }, codePoints))).toMatch(
      /^A Rust crate holds no advances.*$/,
    );
  });

  it("has a pixel font's own height, and says what it blurs and leaves out", async () => {
    const { font } = await loadProject(BUNDLED_FONT_FOLDER);
    const [left, right] = [0x41, 0x56];
    const job = jobFor(new PixelFont(font), {}, [left, right]);
    const { files, warnings } = await rustWriter.write(job);
    expect(files.map((file) => file.path)).toContain('src/regular_12.bin');
    expect(warnings).toEqual([
      'Pixels are sharp only at multiples of 12. Their edges blur at 14, 16, 20, 32 and 64.',
    ]);
    font.apply([
      { kind: 'kerning', left, right, amount: -1 },
      { kind: 'advance', codePoint: left, advance: 7 },
    ]);
    expect(await warningsOf({ ...job, options: { heights: '24' } })).toMatch(
      /^A Rust crate holds no advances.*\nA Rust crate holds no kerning/,
    );
  });

  it('names the glyphs that a weight lacks', async () => {
    const job = jobFor(pixelFont, { 'bold-font': noto(700), heights: '16' }, [0x41, 0x416]);
    expect(await warningsOf(job)).toMatch(/bold font lacks U\+0416/);
  });

  it.each(['', '3', '129', '16,x', '1.5'])('refuses the heights "%s"', async (heights) => {
    await expect(warningsOf(jobFor(pixelFont, { heights }))).rejects.toThrow(/"heights" must/);
  });

  it('names a weight file that is missing', async () => {
    const job = jobFor(pixelFont, { 'bold-font': 'absent.ttf' });
    await expect(warningsOf(job)).rejects.toThrow(/absent\.ttf/);
  });
});

describe.skipIf(lacksTool('cargo'))('the crate', { timeout: 120_000 }, () => {
  const text = String.fromCodePoint(...ASCII, 0xe9, 0x2019);
  const codePoints = [...text].map((character) => character.codePointAt(0)!);
  const name = '1 "a\' \\ */ /* \u202e\r\n#![x] \ud800';

  it.each([
    ['a pixel font', jobFor(pixelFont, {}, codePoints, name)],
    ['an outline font', jobFor(notoFont, NOTO_WEIGHTS, codePoints)],
  ])('prints the pixels of %s, with both kinds of row', async (_, job) => {
    const crate = crateFolder(await rustWriter.write(job));
    const draw = await drawerOf(job);
    const check = (features: string[], heights: number[], rows: 'exact' | 'compact') => {
      const faces = WEIGHTS.flatMap((weight) => heights.map((height) => [weight, height] as const));
      const expected = faces.flatMap(([weight, height]) => [
        ...[...text].map((character) => {
          const { width, data } = draw(weight, height, character);
          return `${width} ${height} ${Buffer.from(data).toString('hex')}`;
        }),
        'none',
        'none',
      ]);
      expect(printGlyphs(crate, features, faces, `${text}\x7f中`, rows)).toEqual(expected);
    };
    check(['all'], [14, 32], 'exact');
    check(['size_64', 'font_weights_all', 'unicode_ranges_all'], [16, 64], 'compact');
  });

  it('is no_std, without floats or warnings, whatever features are on', async () => {
    const output = await rustWriter.write(jobFor(notoFont, {}, codePoints, name));
    const sources = output.files.filter((file) => file.path.endsWith('.rs'));
    const code = sources.map(({ bytes }) => Buffer.from(bytes).toString()).join('');
    expect(code).toContain('\n#![no_std]\n');
    expect(code).not.toMatch(/\bf(32|64)\b|\d\.\d|extern crate/);
    const crate = crateFolder(output);
    const command = hasClippy() ? 'clippy' : 'check';
    for (const features of [
      '',
      'bold',
      'size_64',
      'light size_16',
      'light size_64',
      'unicode-specials',
      'default',
      'bold size_64 unicode_ranges_all',
      'all',
    ])
      cargo(crate, command, '--no-default-features', '--features', features);
  });

  it.each([
    ['a pixel font', jobFor(pixelFont)],
    ['a monospaced font', jobFor(notoFont, NOTO_WEIGHTS)],
    ['a proportional font', jobFor(interFont)],
  ])('adds under 120 KiB for a weight and height of ASCII in %s', async (_, job) => {
    const output = await rustWriter.write({
      ...job,
      options: { ...job.options, heights: '32,64' },
    });
    // Slices cost most at 32, and compact rows at 64.
    const sizes = addedBytes(crateFolder(output), [32, 64]);
    expect(Math.min(...sizes)).toBeGreaterThan(10 * 1024);
    expect(Math.max(...sizes)).toBeLessThan(120 * 1024);
  });
});
