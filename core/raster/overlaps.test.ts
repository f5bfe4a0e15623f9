import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { flatten } from '../outline/flatten';
import { tracePixels } from '../outline/trace-pixels';
import { removeOverlaps } from '../outline/union';
import { rasterizeCoverage } from './coverage';
import { clamp } from './raster';
import { MAP_SDF, rasterizeSdf } from './sdf';
import {
  UNIT,
  bitmaps,
  curveTangles,
  polygonTangles,
  projectionsUpTo,
  rectangle,
  reversed,
  worstError,
} from './testing/cases';
import { distanceMeasure, inkAreas } from './testing/scanlines';

const RUNS = { seed: 612, numRuns: 40 };
const projections = projectionsUpTo(2);

describe.each([
  ['polygons', polygonTangles],
  ['lines, quadratics and cubics', curveTangles],
])('tangled %s', (_, outlines) => {
  test('have the coverage of their non-zero ink, within one step', () => {
    fc.assert(
      fc.property(outlines, projections, (outline, projection) => {
        const areas = inkAreas(outline, projection);
        const error = worstError(rasterizeCoverage(outline, projection), (x, y) => {
          const area = areas.get(`${x},${y}`) ?? 0;
          areas.delete(`${x},${y}`);
          return 255 * area;
        });
        expect(error).toBeLessThan(1);
        expect(Math.max(0, ...areas.values()), 'ink outside the box').toBeLessThan(1 / 255);
      }),
      RUNS,
    );
  });

  test('have the distance to their non-zero ink, within one step', () => {
    fc.assert(
      fc.property(outlines, projections, (outline, projection) => {
        const distanceAt = distanceMeasure(outline, projection);
        const error = worstError(
          rasterizeSdf(outline, projection, MAP_SDF),
          (x, y) => 255 * clamp(0.75 - distanceAt(x + 0.5, y + 0.5) / 8, 0, 1),
        );
        expect(error).toBeLessThan(1);
      }),
      RUNS,
    );
  });

  test('lose their overlaps and keep their ink', () => {
    fc.assert(
      fc.property(outlines, (outline) => {
        const union = removeOverlaps(outline);
        for (const contour of union) {
          contour.forEach((segment, i) => expect(segment[0]).toEqual(contour.at(i - 1).at(-1)));
        }
        const [before, after] = [inkAreas(outline, UNIT), inkAreas(union, UNIT)];
        for (const key of [...before.keys(), ...after.keys()]) {
          expect(after.get(key) ?? 0).toBeCloseTo(before.get(key) ?? 0, 3);
        }
        // The contours' signed area is that of the ink only if they wind once round all of it.
        const signedArea = flatten(union, { ...UNIT, pxPerUnit: 8 }).reduce(
          (sum, { x0, y0, x1, y1 }) => sum + (x0 * y1 - x1 * y0) / 128,
          0,
        );
        expect(signedArea).toBeCloseTo(
          [...before.values()].reduce((a, b) => a + b, 0),
          2,
        );
      }),
      RUNS,
    );
  });
});

test('a square for each pixel, or a glyph drawn twice or backwards, leaves no seam', () => {
  fc.assert(
    fc.property(bitmaps, projections, (bitmap, projection) => {
      const merged = tracePixels(bitmap, 0);
      expect(removeOverlaps(merged)).toBe(merged);
      const squares = [...bitmap.data].flatMap((ink, i) => {
        const [x, y] = [i % bitmap.width, -Math.floor(i / bitmap.width)];
        return ink ? [rectangle(x, y - 1, x + 1, y)] : [];
      });
      for (const rasterize of [rasterizeCoverage, rasterizeSdf]) {
        const { data, ...box } = rasterize(merged, projection, MAP_SDF);
        for (const outline of [squares, [...merged, ...merged], merged.map(reversed)]) {
          const raster = rasterize(outline, projection, MAP_SDF);
          expect(raster).toMatchObject(box);
          expect(raster.data.every((value, i) => Math.abs(value - data[i]) <= 1)).toBe(true);
        }
      }
    }),
    RUNS,
  );
});

test('removing overlaps keeps curves, and joins shapes that share one', () => {
  const [left, peak, right] = [
    { x: 0, y: 0 },
    { x: 4, y: 8 },
    { x: 8, y: 0 },
  ];
  const arch = [
    [left, peak, right],
    [right, left],
  ];
  const degrees = (outline) => outline.map((contour) => contour.map((s) => s.length - 1).sort());
  expect(degrees(removeOverlaps([arch, rectangle(3, 1, 5, 6)]))).toEqual([[1, 1, 1, 1, 2, 2]]);

  const lid = [...rectangle(0, 0, 8, 6).slice(0, 3), [right, peak, left]];
  expect(degrees(removeOverlaps([arch, lid]))).toEqual([[1, 1, 1, 1]]);
  expect(rasterizeSdf([arch, lid], UNIT, MAP_SDF)).toEqual(
    rasterizeSdf([rectangle(0, 0, 8, 6)], UNIT, MAP_SDF),
  );
});

test('a large dither under a solid bar has the rasters of the two merged', () => {
  const bitmapOf = (isInk) => ({
    width: 48,
    height: 48,
    data: Uint8Array.from({ length: 48 * 48 }, (_, i) =>
      isInk(i % 48, Math.floor(i / 48)) ? 255 : 0,
    ),
  });
  const dither = tracePixels(
    bitmapOf((x, y) => (x + y) % 2),
    48,
  );
  const merged = tracePixels(
    bitmapOf((x, y) => (x + y) % 2 || (x >= 10 && x < 20)),
    48,
  );
  const projection = { ...UNIT, pxPerUnit: 2 };
  for (const rasterize of [rasterizeCoverage, rasterizeSdf]) {
    expect(rasterize([...dither, rectangle(10, 0, 20, 48)], projection, MAP_SDF)).toEqual(
      rasterize(merged, projection, MAP_SDF),
    );
  }
});
