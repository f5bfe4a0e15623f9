import fc from 'fast-check';
import { expect } from 'vitest';
import { type Bitmap, type Size, BACKGROUND, INK, blankBitmap } from '../../../bitmap';
import type { Change } from '../../../document/change';
import { type FontInfo, defaultInfo } from '../../../document/info';
import { UserError } from '../../../errors';
import { documentOfGlyphs } from '../../../font/testing/document-of-glyphs';
import { PixelFont } from '../../../font/pixel-font';
import type { SourceFont } from '../../reader';
import type { WriteJob } from '../../writer';

export interface FontSketch {
  /** Whole cells, all of one size. */
  cells: ReadonlyMap<number, Bitmap>;
  info?: Partial<FontInfo>;
  advances?: Iterable<readonly [number, number]>;
  kerning?: readonly (readonly [left: number, right: number, amount: number])[];
}

export function jobOf(
  { cells, info, advances = [], kerning = [] }: FontSketch,
  overrides: Partial<WriteJob<PixelFont>> = {},
): WriteJob<PixelFont> {
  const [{ width, height }] = cells.values();
  const source = documentOfGlyphs({ ...defaultInfo('Test', { width, height }), ...info }, cells);
  source.apply([
    ...[...advances].map(([codePoint, advance]): Change => ({
      kind: 'advance',
      codePoint,
      advance,
    })),
    ...kerning.map(([left, right, amount]): Change => ({ kind: 'kerning', left, right, amount })),
  ]);
  const font = new PixelFont(source);
  return {
    font,
    name: 'Test',
    credits: '',
    codePoints: font.codePoints(),
    fileStem: 'test',
    options: {},
    encodePng: () => expect.unreachable(),
    reportProgress: () => {},
    ...overrides,
  };
}

/** Each cell spells its code point in binary, so that no two are alike. */
export function numberedCells(codePoints: number[], size: Size = { width: 6, height: 12 }) {
  return new Map(
    codePoints.map((codePoint) => {
      const cell = blankBitmap(size);
      for (let bit = 0; bit < 21; bit++) if ((codePoint >> bit) & 1) cell.data[bit] = INK;
      return [codePoint, cell];
    }),
  );
}

export function codeRange(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** Small fonts of any cell up to the given size, with any baseline, origin and advances. */
export function anySketch(codePoint: fc.Arbitrary<number>, most: Size): fc.Arbitrary<FontSketch> {
  const side = (max: number) => fc.integer({ min: 1, max });
  return fc
    .record({ width: side(most.width), height: side(most.height) })
    .chain(({ width, height }) => {
      const length = width * height;
      const cell = fc.array(fc.nat(length - 1), { maxLength: 30 }).map((ink) => ({
        width,
        height,
        data: Uint8Array.from({ length }, (_, i) => (ink.includes(i) ? INK : BACKGROUND)),
      }));
      return fc
        .record({
          glyphs: fc.array(fc.tuple(codePoint, cell, fc.nat(width)), {
            minLength: 1,
            maxLength: 8,
          }),
          baseline: side(height),
          origin: fc.nat(Math.min(2, width - 1)),
        })
        .map(({ glyphs, ...info }) => ({
          cells: new Map(glyphs.map(([code, bitmap]) => [code, bitmap])),
          advances: glyphs.map(([code, , advance]) => [code, advance] as const),
          info,
        }));
    });
}

/** Damaged copies of a file give a font or a `UserError`, and both do occur. */
export async function expectSurvivesDamage(
  file: Uint8Array,
  read: (bytes: Uint8Array) => Promise<SourceFont>,
): Promise<void> {
  const offset = fc.oneof(fc.nat(31), fc.nat(file.length - 1));
  const outcomes = new Set<string>();
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(offset, fc.nat(255)), { maxLength: 3 }),
      fc.oneof(fc.constant(file.length), fc.nat(file.length)),
      async (edits, length) => {
        const bytes = Uint8Array.from(file);
        for (const [at, value] of edits) bytes[at] = value;
        try {
          await read(bytes.subarray(0, length));
          outcomes.add('font');
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          outcomes.add('error');
        }
      },
    ),
    { seed: 1, numRuns: 400 },
  );
  expect(outcomes).toEqual(new Set(['font', 'error']));
}
