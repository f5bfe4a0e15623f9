import { execFileSync, spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeJobFor } from '../../../backend/export/testing/write-job';
import { loadOutlineFont } from '../../../backend/fonts/load';
import { DEJAVU } from '../../../backend/fonts/testing/peers';
import { tempFolder } from '../../../backend/testing/folders';
import { lacksFile, lacksTool } from '../../../backend/testing/needs';
import { fromTextArt, toTextArt } from '../../bitmap';
import type { Font } from '../../font/font';
import { codePointsOf } from '../../text/pen-positions';
import type { RawOptions } from '../options';
import { jobOf } from '../shared/testing/jobs';
import { noiseGlyphs } from '../truetype/testing/fonts';
import type { WriteJob } from '../writer';
import { encodeRuns } from './encode';
import { GLYPH_KINDS } from './format';
import { settingsOf } from './settings';
import { expectedDrawing } from './testing/expected';
import {
  ALIGNS,
  C99,
  CPP,
  type Request,
  SANITISERS,
  SCREEN,
  STRICT,
  VALIGNS,
  compile,
  draw,
  headerOf,
  symbolIn,
} from './testing/program';
import { cWriter } from './write';

/** Of 255, between the renderer's fixed point and the compositor's floating point. */
const SDF_TOLERANCE = 2;
const CODE_POINTS = codePointsOf(' ?AVagé€\uFFFD😀');
const TEXT = 'AVa gé€\r\n\nV😀 ЖA';

const pixelFont = jobOf({
  cells: noiseGlyphs(CODE_POINTS),
  info: { origin: 1 },
  advances: [[0x61, 4]],
  kerning: [
    [0x41, 0x56, -2],
    [0x56, 0x1f600, 3],
  ],
}).font;

function job(font: Font, options: RawOptions, name?: string): WriteJob {
  return writeJobFor(font, 'c', { codePoints: CODE_POINTS, options, name });
}

async function everyKind(): Promise<WriteJob[]> {
  const fonts = [pixelFont, await loadOutlineFont(DEJAVU)];
  return fonts.flatMap((font) => GLYPH_KINDS.map((glyphs) => job(font, { glyphs })));
}

function expectDrawsAsCore(executable: string, jobs: WriteJob[], requests: Request[]): void {
  draw(executable, requests).forEach(({ box, pixels }, i) => {
    const request = requests[i];
    const expected = expectedDrawing(jobs[request.font], request);
    const label = JSON.stringify(request);
    expect(box, label).toEqual(expected.box);
    expect(expected.pixels.some(Boolean), label).toBe(true);
    const worst = pixels.reduce(
      (most, alpha, at) => Math.max(most, Math.abs(alpha - expected.pixels[at])),
      0,
    );
    const tolerance = jobs[request.font].options.glyphs === 'sdf' ? SDF_TOLERANCE : 0;
    expect(worst, label).toBeLessThanOrEqual(tolerance);
  });
}

const lacksCompilers = lacksTool('cc') || lacksTool('c++') || lacksFile(DEJAVU);

describe.skipIf(lacksCompilers)('compiled and run', { timeout: 120_000 }, () => {
  it.each([
    ['C99', C99],
    ['C++', CPP],
  ])('draws what core does, as %s', async (_, compiler) => {
    const outlineFont = await loadOutlineFont(DEJAVU);
    const jobs = [
      ...(await everyKind()),
      job(pixelFont, { glyphs: 'mono', size: 24 }),
      job(outlineFont, { glyphs: 'gray', size: 13.5 }),
      job(outlineFont, { glyphs: 'sdf', size: 20.3, spread: 3.5, padding: 5 }),
      job(outlineFont, { glyphs: 'sdf', size: 200, spread: 8 }),
    ];
    const executable = await compile('draw.c', jobs, [...compiler, ...SANITISERS]);
    const requests = jobs.flatMap(({ options }, font): Request[] => {
      const centred = { font, text: TEXT, x: 100, y: 60 };
      if (options.size === 200)
        return [
          { ...centred, size: 30 },
          { ...centred, x: -20, y: -70 },
        ];
      const styles = [
        { size: 7 },
        { size: 37, midValue: 100 },
        { size: 29, midValue: 150, smoothing: 40 },
        { size: 24, smoothing: 255 },
        { size: 90, smoothing: 8, x: 3, y: 1 },
        { size: 512, x: -100, y: -250 },
      ];
      return [
        ...ALIGNS.flatMap((align) => VALIGNS.map((valign) => ({ ...centred, align, valign }))),
        { ...centred, x: -4, y: -7 },
        { ...centred, x: SCREEN.width - 9, y: SCREEN.height - 9 },
        ...(options.glyphs === 'sdf' ? styles.map((style) => ({ ...centred, ...style })) : []),
      ];
    });
    expectDrawsAsCore(executable, jobs, requests);
  });

  it('takes any bytes, place and style', async () => {
    const jobs = await everyKind();
    const executable = await compile('draw.c', jobs, [...C99, ...SANITISERS]);
    const edges = [0x0a, 0x41, 0x80, 0x82, 0x8f, 0x90, 0x9f, 0xa0, 0xa9, 0xac, 0xbf];
    const leads = [0xc0, 0xc1, 0xc3, 0xe0, 0xe2, 0xed, 0xf0, 0xf4, 0xf5, 0xff];
    const sequence = fc.tuple(
      fc.constantFrom(...leads),
      fc.array(fc.constantFrom(...edges), { maxLength: 3 }),
    );
    const malformed = fc
      .sample(fc.array(sequence, { minLength: 1, maxLength: 6 }), { seed: 1, numRuns: 60 })
      .map((parts) => ({ font: 0, x: 2, y: 2, text: Uint8Array.from(parts.flat(2)) }));
    expectDrawsAsCore(executable, jobs, malformed);

    const place = fc.constantFrom(-(2 ** 31), -32768, 0, 50, 32767, 2 ** 31 - 1);
    const extreme = fc.record({
      font: fc.nat(jobs.length - 1),
      text: fc.constantFrom('', '\n', TEXT, 'A'.repeat(9000), 'A\n'.repeat(200)),
      x: place,
      y: place,
      align: fc.constantFrom(...ALIGNS),
      valign: fc.constantFrom(...VALIGNS),
      size: fc.constantFrom(0, 1, 512, 65535),
      midValue: fc.constantFrom(0, 1, 255),
      smoothing: fc.constantFrom(0, 255),
    });
    const drawings = draw(executable, fc.sample(extreme, { seed: 1, numRuns: 80 }));
    expect(drawings.filter(({ box }) => box.width < 0 || box.height < 0)).toEqual([]);
  });

  it('gives back the designer’s pixels from each kind, whatever the font is called', async () => {
    const rows = ['##..', '#.#.', '###.', '#...'];
    const { font } = jobOf({ cells: new Map([[0x41, fromTextArt(rows)]]) });
    const names = ['', '8 */ bit\\', 'int', 'inkgrid', '明朝', 'ゴシック', 'a\n#error ??/', '"\0'];
    const jobs = names.map((name, i) => ({
      ...writeJobFor(font, 'c', { name, options: { glyphs: GLYPH_KINDS[i % 3] } }),
      credits: name,
    }));
    const executable = await compile('draw.c', jobs, C99);
    const requests = jobs.map((_, i) => ({ font: i, text: 'A', x: 0, y: 0 }));
    for (const { pixels } of draw(executable, requests)) {
      const art = toTextArt({ ...SCREEN, data: pixels });
      expect(new Set(pixels)).toEqual(new Set([0, 255]));
      expect(art.slice(0, 4).map((row) => row.slice(0, 4))).toEqual(rows);
    }
  });

  it('calls no library, and needs no floating point and little stack', async () => {
    for (const glyphs of GLYPH_KINDS) {
      const header = await headerOf(job(pixelFont, { glyphs }));
      const cwd = tempFolder({
        'font.h': header,
        'use.c': `#include "font.h"
          void use(const inkgrid_target *target, const char *text) {
            inkgrid_style style = inkgrid_default_style(&${symbolIn(header)});
            inkgrid_draw(target, &style, 0, 0, text);
          }`,
      });
      const flags = ['-ffreestanding', '-fno-stack-protector', '-Wstack-usage=384', '-Os'];
      execFileSync('cc', ['-std=c99', ...STRICT, ...flags, '-c', 'use.c'], { cwd });
      expect(execFileSync('nm', ['-u', 'use.o'], { cwd, encoding: 'utf8' })).toBe('');
      expect(header.replace(/\/\/.*/g, '')).not.toMatch(/float|double|\d\.\d/);
    }
  });

  it.skipIf(lacksTool('avr-gcc') || lacksTool('simavr'))(
    'draws the same from the flash of an AVR, where an int has 16 bits',
    async () => {
      const jobs = await everyKind();
      const avr = ['avr-gcc', '-std=c99', '-Os', '-mmcu=atmega328p'];
      const firmware = await compile('checksum.c', jobs, avr);
      const { stdout, stderr } = spawnSync('simavr', ['-m', 'atmega328p', firmware], {
        encoding: 'utf8',
        timeout: 60_000,
      });
      const onHost = execFileSync(await compile('checksum.c', jobs, C99), { encoding: 'utf8' });
      const sums = (text: string) => text.match(/sum=\w{8}/g);
      expect(sums(onHost)).toHaveLength(jobs.length);
      expect(sums(stdout + stderr)).toEqual(sums(onHost));
    },
  );
});

it('gives a pixel font’s field a whole number of texels to a pixel, and at least two', () => {
  const sizes = [undefined, 8, 24, 24.5, 48];
  const stored = sizes.map((size) => settingsOf(job(pixelFont, { glyphs: 'sdf', size })).emTexels);
  expect(stored).toEqual([36, 36, 24, 36, 48]);
});

it('codes repeats in two bytes, and slopes in a byte a texel', () => {
  const values = Uint8Array.from([...Array(130).fill(0), 7, 9, 9, 9, 4]);
  expect([...encodeRuns(values)]).toEqual([127, 0, 0x82, 0, 0, 7, 2, 9, 0x80, 4]);
  expect(encodeRuns(Uint8Array.from({ length: 256 }, (_, i) => i))).toHaveLength(258);
});

it('names a font by its style, size and kind', async () => {
  const bold = Object.create(pixelFont, {
    style: { value: { ...pixelFont.style, styleName: 'Bold' } },
    metrics: { value: pixelFont.metrics },
    missingGlyph: { value: pixelFont.missingGlyph },
    transientGlyph: { value: (codePoint: number) => pixelFont.glyph(codePoint) },
  }) as Font;
  const jobs = [job(pixelFont, {}), job(bold, { glyphs: 'gray', size: 12.5 })];
  const headers = await Promise.all(jobs.map(headerOf));
  expect(headers.map(symbolIn)).toEqual(['Test_12px_mono', 'Test_Bold_12_5px_gray']);
});

it('warns of a size that breaks the pixels, and of options that do nothing', async () => {
  expect((await cWriter.write(job(pixelFont, { size: 24 }))).warnings).toEqual([]);
  expect((await cWriter.write(job(pixelFont, { size: 16, spread: 2 }))).warnings).toEqual([
    expect.stringContaining('Sizes such as 12 and 24 px are exact'),
    expect.stringContaining('Padding and spread are not used'),
  ]);
});
