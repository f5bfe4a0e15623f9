import type { Point } from '../bitmap';
import { type Rect, rectHolds } from './patch';

type Region = (x: number, y: number) => boolean;

/** An outline is the region's pixels that have a side on its outside, so it is one pixel thin. */
function pointsOf(rect: Rect, isInside: Region, isFilled: boolean): Point[] {
  const points: Point[] = [];
  for (let y = rect.y; y < rect.y + rect.height; y++) {
    for (let x = rect.x; x < rect.x + rect.width; x++) {
      if (!isInside(x, y)) continue;
      const isHollow =
        !isFilled &&
        isInside(x - 1, y) &&
        isInside(x + 1, y) &&
        isInside(x, y - 1) &&
        isInside(x, y + 1);
      if (!isHollow) points.push({ x, y });
    }
  }
  return points;
}

export function rectanglePoints(rect: Rect, isFilled: boolean): Point[] {
  return pointsOf(rect, (x, y) => rectHolds(rect, { x, y }), isFilled);
}

/**
 * The pixels whose centres lie in the ellipse that the rectangle holds. However small or thin, it
 * touches all four sides, and from 3x3 up it has no corners.
 */
export function ellipsePoints(rect: Rect, isFilled: boolean): Point[] {
  const { width, height } = rect;
  const isInside: Region = (x, y) => {
    // In half pixels from the centre, to stay in whole numbers.
    const across = Math.abs(2 * (x - rect.x) + 1 - width);
    const down = Math.abs(2 * (y - rect.y) + 1 - height);
    if (across >= width || down >= height) return false;
    if (across <= 1 || down <= 1) return true;
    if (across === width - 1 && down === height - 1) return false;
    return (across * height) ** 2 + (down * width) ** 2 <= (width * height) ** 2;
  };
  return pointsOf(rect, isInside, isFilled);
}

/** The corner, opposite `from`, of the square that reaches `to`. */
export function squareCorner(from: Point, to: Point): Point {
  const side = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  return {
    x: from.x + (to.x < from.x ? -side : side),
    y: from.y + (to.y < from.y ? -side : side),
  };
}

/** The end of the level, upright or diagonal line that is nearest in direction. */
export function straightEnd(from: Point, to: Point): Point {
  const angle = Math.atan2(Math.abs(to.y - from.y), Math.abs(to.x - from.x));
  if (angle < Math.PI / 8) return { x: to.x, y: from.y };
  return angle > (3 * Math.PI) / 8 ? { x: from.x, y: to.y } : squareCorner(from, to);
}

/** The pixels of the seed's value that join it by their sides, so a diagonal line holds a fill. */
export function floodPoints(bounds: Rect, seed: Point, valueAt: (point: Point) => number): Point[] {
  const value = valueAt(seed);
  const seen = new Uint8Array(bounds.width * bounds.height);
  const points: Point[] = [];
  const visit = (point: Point): void => {
    const index = (point.y - bounds.y) * bounds.width + point.x - bounds.x;
    if (!rectHolds(bounds, point) || seen[index] || valueAt(point) !== value) return;
    seen[index] = 1;
    points.push(point);
  };
  visit(seed);
  for (const { x, y } of points) {
    visit({ x: x - 1, y });
    visit({ x: x + 1, y });
    visit({ x, y: y - 1 });
    visit({ x, y: y + 1 });
  }
  return points;
}
