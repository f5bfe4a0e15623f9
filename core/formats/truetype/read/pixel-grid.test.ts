import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Outline, Segment } from '../../../outline/outline';
import { dotPixels } from '../../../outline/dot-pixels';
import { tracePixels } from '../../../outline/trace-pixels';
import { noiseGlyphs, run } from '../testing/fonts';
import { findPixelGrid } from './pixel-grid';

const BITMAPS = [...noiseGlyphs(run(65, 20)).values()];

function inUnits(pitch: number, offsetPx: number): Outline[] {
  const place = (px: number) => Math.round((px + offsetPx) * pitch);
  return BITMAPS.map((bitmap) =>
    tracePixels(bitmap, 10).map((contour) =>
      contour.map(
        (segment) =>
          segment.map(({ x, y }) => ({ x: place(x), y: place(y) })) as unknown as Segment,
      ),
    ),
  );
}

it('finds a grid that is rounded, offset, or no whole part of the em', () => {
  const ems = fc.constantFrom(1000, 1024, 2048);
  const sizes = fc.oneof(
    fc.integer({ min: 5, max: 48 }),
    fc.constantFrom(7.5, 10.24, 11.11, 20.48),
  );
  fc.assert(
    fc.property(ems, sizes, fc.integer({ min: -4, max: 4 }), (em, sizePx, tenths) => {
      const grid = findPixelGrid(inUnits(em / sizePx, tenths / 10), em)!;
      expect(em / grid.unitsPerPx).toBeCloseTo(sizePx, Number.isInteger(sizePx) ? 6 : 0.5);
      expect(Math.abs(grid.offsetXPx - tenths / 10)).toBeLessThan(0.06);
      expect(Math.abs(grid.offsetYPx - tenths / 10)).toBeLessThan(0.06);
    }),
    { seed: 5, numRuns: 150 },
  );
});

it('finds none in curves, or in nothing', () => {
  expect(
    findPixelGrid(
      BITMAPS.map((bitmap) => dotPixels(bitmap, 10)),
      12,
    ),
  ).toBeUndefined();
  expect(findPixelGrid([[]], 1000)).toBeUndefined();
});
