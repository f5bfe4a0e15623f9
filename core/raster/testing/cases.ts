// Random inputs for the rasterisers' property tests, and the measure of their error.
import fc from 'fast-check';
import type { Bitmap } from '../../bitmap';
import type { Projection } from '../../outline/flatten';
import type { Contour, Outline, OutlinePoint, Segment } from '../../outline/outline';
import type { Raster } from '../raster';

export const UNIT: Projection = { pxPerUnit: 1, originXPx: 0, originYPx: 0 };

/** Half are quarters, which put edges on pixel borders and centres. */
export function between(least: number, most: number): fc.Arbitrary<number> {
  return fc.oneof(
    fc.integer({ min: least * 4, max: most * 4 }).map((n) => n / 4),
    fc.integer({ min: Math.ceil(least * 9973), max: most * 9973 }).map((n) => n / 9973),
  );
}

export const bitmaps: fc.Arbitrary<Bitmap> = fc
  .tuple(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 1, max: 12 }))
  .chain(([width, height]) =>
    fc
      .array(fc.constantFrom(0, 255), { minLength: width * height, maxLength: width * height })
      .map((pixels) => ({ width, height, data: Uint8Array.from(pixels) })),
  );

export function projectionsUpTo(pxPerUnit: number): fc.Arbitrary<Projection> {
  return fc.record({
    pxPerUnit: between(0.25, pxPerUnit),
    originXPx: between(-3, 3),
    originYPx: between(-3, 3),
  });
}

/** Contours that cross themselves and one another, with points on a grid from 0 to `side`. */
function tangles(side: number, step: number, mostControls: number): fc.Arbitrary<Outline> {
  const coordinate = fc.noBias(fc.integer({ min: 0, max: side / step })).map((n) => n * step);
  const point = fc.record({ x: coordinate, y: coordinate });
  const contour = fc
    .array(fc.array(point, { minLength: 1, maxLength: 1 + mostControls }), {
      minLength: 2,
      maxLength: mostControls === 0 ? 7 : 4,
    })
    .map((heads) =>
      heads.map((head, i) => [...head, heads[(i + 1) % heads.length][0]] as unknown as Segment),
    );
  return fc.array(contour, { minLength: 1, maxLength: 3 });
}

/** The coarse grid makes shared points, edges on edges and three-way crossings common. */
export const polygonTangles = tangles(4, 1, 0);
export const curveTangles = tangles(4, 1 / 256, 2);

function polygon(...corners: [number, number][]): Contour {
  const points = corners.map(([x, y]): OutlinePoint => ({ x, y }));
  return points.map((point, i) => [point, points[(i + 1) % points.length]]);
}

export function rectangle(left: number, bottom: number, right: number, top: number): Contour {
  return polygon([left, bottom], [left, top], [right, top], [right, bottom]);
}

export function reversed(contour: Contour): Contour {
  return contour.map((segment) => segment.toReversed() as unknown as Segment).reverse();
}

type ExpectedAt = (x: number, y: number) => number;

export function errorsOf({ left, top, width, data }: Raster, expectedAt: ExpectedAt): number[] {
  return [...data].map((value, i) =>
    Math.abs(value - expectedAt(left + (i % width), top + Math.floor(i / width))),
  );
}

export function worstError(raster: Raster, expectedAt: ExpectedAt): number {
  return errorsOf(raster, expectedAt).reduce((worst, error) => Math.max(worst, error), 0);
}
