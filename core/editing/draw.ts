import { type Bitmap, type Point, contains } from '../bitmap';

/** The pixels of a straight line, ends included, each touching the last. */
export function linePoints(from: Point, to: Point): Point[] {
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  if (steps === 0) return [from];
  return Array.from({ length: steps + 1 }, (_, step) => ({
    x: from.x + Math.round(((to.x - from.x) * step) / steps),
    y: from.y + Math.round(((to.y - from.y) * step) / steps),
  }));
}

/** Writes into the bitmap; points outside it are ignored. */
export function plot(bitmap: Bitmap, points: Iterable<Point>, value: number): void {
  for (const point of points)
    if (contains(bitmap, point)) bitmap.data[point.y * bitmap.width + point.x] = value;
}
