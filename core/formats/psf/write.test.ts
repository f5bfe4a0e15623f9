import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lacksTool } from '../../../backend/testing/needs';
import { fromTextArt, toTextArt } from '../../bitmap';
import { compareGlyphs } from '../compare';
import {
  type FontSketch,
  anySketch,
  codeRange,
  jobOf,
  numberedCells,
} from '../shared/testing/jobs';
import { readWithKbd } from './testing/kbd-reader';
import { psfWriter } from './write';

const ASCII = codeRange(0x20, 0x7e);

/** Also checks that kbd finds exactly the glyphs that were not omitted. */
async function exportForKbd(sketch: FontSketch, slots = 'up-to-512') {
  const job = jobOf(sketch, { options: { slots } });
  const output = await psfWriter.write(job);
  const kbd = readWithKbd(output.files[0].bytes);
  const kept = [...sketch.cells].filter(([codePoint]) => !output.omitted!.includes(codePoint));
  expect(kbd.art).toEqual(
    new Map(
      kept.map(([code, cell]) => [code, toTextArt(cell).map((row) => row.slice(0, kbd.width))]),
    ),
  );
  return { ...output, ...kbd };
}

describe.skipIf(lacksTool('psfxtable'))('as psfxtable reads it', () => {
  it('has ASCII at its own positions, and other equal drawings in one slot', async () => {
    const cells = numberedCells([...ASCII, 0xe9, 0x2500]);
    for (const twin of [0x6c, 0x406]) cells.set(twin, cells.get(0x49)!);
    cells.set(0x450, cells.get(0xe9)!);
    const { slots, slotByCodePoint: slotOf, warnings } = await exportForKbd({ cells });
    expect([slots.length, warnings]).toEqual([256, []]);
    expect(ASCII.map((code) => slotOf.get(code))).toEqual(ASCII);
    expect([0x406, 0x450, 0x2500].map((code) => slotOf.get(code))).toEqual([
      0x49,
      slotOf.get(0xe9),
      0xc4,
    ]);
  });

  it('keeps the slots of ASCII blank in a font without it', async () => {
    const { slots } = await exportForKbd({ cells: numberedCells(codeRange(0x400, 0x47f)) });
    expect(slots.slice(0x20, 0x7f).flat().join('')).not.toContain('#');
  });

  it.each([
    [161, 256, 0],
    [162, 512, 0],
    [417, 512, 0],
    [418, 512, 1],
  ])('puts ASCII and %i more glyphs in %i slots', async (count, slotCount, omittedCount) => {
    const cells = numberedCells([...ASCII, ...codeRange(0x4e01, 0x4e00 + count)]);
    const { slots, omitted } = await exportForKbd({ cells });
    expect([slots.length, omitted!.length]).toEqual([slotCount, omittedCount]);
  });

  const large = numberedCells([...codeRange(0, 0x4ff), 0x20ac, 0x2502, 0xfffd, 0x1f600]);

  it.each([
    ['up-to-512', 512],
    ['256', 256],
  ])('with slots %s keeps what a console needs most', async (option, slotCount) => {
    const { slots, art, warnings } = await exportForKbd({ cells: large }, option);
    expect(slots).toHaveLength(slotCount);
    expect([0xe9, 0x20ac, 0x2502, 0xfffd].filter((code) => !art.has(code))).toEqual([]);
    expect([0x01, 0x85, 0x301, 0x1f600].filter((code) => art.has(code))).toEqual([]);
    expect(warnings).toEqual([
      expect.stringContaining(`holds ${slotCount} different drawings`),
      expect.stringContaining('1 glyph (U+1F600)'),
    ]);
  });

  it('writes every glyph on request, with Latin-1 at its own positions', async () => {
    const { slotByCodePoint, omitted, warnings } = await exportForKbd({ cells: large }, 'all');
    expect([omitted, warnings, slotByCodePoint.get(0xe9)]).toEqual([[], [], 0xe9]);
  });

  it('is as wide as the ASCII of a font with double-width glyphs', async () => {
    const cells = new Map([
      [0x41, fromTextArt(['##..'])],
      [0x4e00, fromTextArt(['####'])],
    ]);
    const sketch = { cells, advances: [[0x41, 2] as const] };
    expect(await exportForKbd(sketch)).toMatchObject({
      width: 2,
      omitted: [0x4e00],
      warnings: [expect.stringContaining('must fit the 2 pixels')],
    });
    expect(await exportForKbd(sketch, 'all')).toMatchObject({
      width: 4,
      omitted: [],
      warnings: [expect.stringContaining('spacing of 1 glyph (U+0041)')],
    });
  });
});

it('reads back as written', async () => {
  const codePoint = fc.oneof(fc.nat(0x17f), fc.integer({ min: 0xfef0, max: 0xfffd }));
  const sketches = anySketch(codePoint, { width: 20, height: 20 });
  await fc.assert(
    fc.asyncProperty(sketches, fc.constantFrom('up-to-512', 'all'), async (sketch, slots) => {
      const job = jobOf(sketch, { options: { slots } });
      const { files, omitted } = await psfWriter.write(job);
      const read = await psfWriter.readBack!(files, job, () => expect.unreachable());
      const kept = job.codePoints.filter((code) => !omitted!.includes(code));
      expect(compareGlyphs(job.font, kept, read!)).toEqual([]);
      expect(read!.font.glyphs.size).toBe(slots === 'all' ? sketch.cells.size : kept.length);
    }),
    { seed: 1, numRuns: 100 },
  );
});

it('warns of sizes that older consoles do not load', async () => {
  const job = jobOf({ cells: numberedCells(ASCII, { width: 32, height: 64 }) });
  expect((await psfWriter.write(job)).warnings).toEqual([
    expect.stringContaining('32x32'),
    expect.stringContaining('64 KB'),
  ]);
});
