import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tracePixels } from '../outline/trace-pixels';
import { rasterizeCoverage } from './coverage';
import { MAP_SDF, rasterizeSdf } from './sdf';
import { inkArea, signedDistance } from './testing/brute-force';
import { UNIT, between, bitmaps, projectionsUpTo, worstError } from './testing/cases';

const RUNS = { seed: 612, numRuns: 200 };
/** Rounding to a byte, and nothing more. */
const HALF_STEP = 0.5001;

const projections = projectionsUpTo(5);

const segment = (...points) => points.map(([x, y]) => ({ x, y }));

describe('coverage', () => {
  test('is the area of ink in each pixel, at any size and position', () => {
    fc.assert(
      fc.property(bitmaps, projections, (bitmap, projection) => {
        const { pxPerUnit: scale, originXPx, originYPx } = projection;
        const raster = rasterizeCoverage(tracePixels(bitmap, 0), projection);
        let areaInBox = 0;
        const error = worstError(raster, (x, y) => {
          const area = inkArea(bitmap, (x - originXPx) / scale, (y - originYPx) / scale, 1 / scale);
          areaInBox += area;
          return 255 * area * scale * scale;
        });
        expect(error).toBeLessThan(HALF_STEP);
        expect(areaInBox).toBeCloseTo(bitmap.data.filter(Boolean).length, 6);
      }),
      RUNS,
    );
  });

  // Two ways to write the arch y = x (8 - x) / 2, and a slope that crosses several pixels a row.
  const base = segment([8, 0], [0, 0]);
  const arch = (x) => (x * (8 - x)) / 2;
  test.each([
    ['quadratic', [segment([0, 0], [4, 16], [8, 0]), base], arch],
    ['cubic', [segment([0, 0], [8 / 3, 32 / 3], [16 / 3, 32 / 3], [8, 0]), base], arch],
    ['sloping line', [segment([0, 0], [8, 3]), segment([8, 3], [8, 0]), base], (x) => (3 * x) / 8],
  ])('under a %s matches its integral', (_, contour, heightAt) => {
    const error = worstError(rasterizeCoverage([contour], UNIT), (x, y) => {
      let sum = 0;
      for (let i = 0.5; i < 500; i++)
        sum += Math.min(1, Math.max(0, heightAt(x + i / 500) + y + 1));
      return (255 * sum) / 500;
    });
    expect(error).toBeLessThan(1);
  });
});

describe('SDF', () => {
  test('is the distance to the ink, at any size, position and encoding', () => {
    const encodings = fc.record({
      bufferPx: fc.integer({ min: 0, max: 4 }),
      radiusPx: between(1, 12),
      cutoff: between(0, 1),
    });
    fc.assert(
      fc.property(bitmaps, projections, encodings, (bitmap, projection, options) => {
        const { pxPerUnit: scale, originXPx, originYPx } = projection;
        const raster = rasterizeSdf(tracePixels(bitmap, 0), projection, options);
        const error = worstError(raster, (x, y) => {
          const distance =
            scale *
            signedDistance(bitmap, (x + 0.5 - originXPx) / scale, (y + 0.5 - originYPx) / scale);
          return 255 * Math.min(1, Math.max(0, 1 - options.cutoff - distance / options.radiusPx));
        });
        expect(error).toBeLessThan(HALF_STEP);
      }),
      RUNS,
    );
  });

  test('has a buffer round the ink, and the values that maps expect beside an edge', () => {
    const dot = tracePixels({ width: 1, height: 1, data: Uint8Array.of(255) }, 1);
    const raster = rasterizeSdf(dot, { ...UNIT, pxPerUnit: 2 }, MAP_SDF);
    expect(raster).toMatchObject({ left: -3, top: -5, width: 8, height: 8 });
    expect([...raster.data.subarray(24, 32)]).toEqual([112, 143, 175, 207, 207, 175, 143, 112]);
  });
});

test('a blank glyph has empty rasters', () => {
  expect(rasterizeCoverage([], UNIT)).toMatchObject({ width: 0, height: 0 });
  expect(rasterizeSdf([], UNIT, MAP_SDF)).toMatchObject({ width: 0, height: 0 });
});
