// https://learn.microsoft.com/typography/opentype/spec/glyf
import type { Bounds } from '../../../font/font';
import type { Contour, Outline, OutlinePoint } from '../../../outline/outline';
import { POINT_FLAGS, UNITS_PER_PX } from '../conventions';
import { joined, padded, words } from './sfnt';

const X_FLAGS = { isShort: POINT_FLAGS.shortX, isSameOrPositive: POINT_FLAGS.sameX };
const Y_FLAGS = { isShort: POINT_FLAGS.shortY, isSameOrPositive: POINT_FLAGS.sameY };

interface GlyphPoint extends OutlinePoint {
  readonly isOnCurve: boolean;
}

/** In font units. */
export interface EncodedGlyph {
  readonly bytes: Uint8Array;
  readonly advance: number;
  /** Undefined for a blank glyph. */
  readonly bounds: Bounds | undefined;
  readonly pointCount: number;
  readonly contourCount: number;
}

export function encodeGlyph(outlinePx: Outline, advancePx: number): EncodedGlyph {
  const advance = advancePx * UNITS_PER_PX;
  const contourCount = outlinePx.length;
  if (contourCount === 0) {
    return { bytes: new Uint8Array(), advance, bounds: undefined, pointCount: 0, contourCount };
  }
  const bounds = { xMin: Infinity, yMin: Infinity, xMax: -Infinity, yMax: -Infinity };
  const [lastPoints, flags, xs, ys]: number[][] = [[], [], [], []];
  let pen: OutlinePoint = { x: 0, y: 0 };
  for (const contour of outlinePx) {
    for (const point of pointsOf(contour)) {
      const { x, y, isOnCurve } = point;
      flags.push(
        (isOnCurve ? POINT_FLAGS.onCurve : 0) |
          pushStep(xs, x - pen.x, X_FLAGS) |
          pushStep(ys, y - pen.y, Y_FLAGS),
      );
      bounds.xMin = Math.min(bounds.xMin, x);
      bounds.yMin = Math.min(bounds.yMin, y);
      bounds.xMax = Math.max(bounds.xMax, x);
      bounds.yMax = Math.max(bounds.yMax, y);
      pen = point;
    }
    lastPoints.push(flags.length - 1);
  }
  const { xMin, yMin, xMax, yMax } = bounds;
  const header = words([contourCount, xMin, yMin, xMax, yMax, ...lastPoints, 0]);
  const bytes = padded(joined([header, new Uint8Array(flags.concat(xs, ys))]));
  return { bytes, advance, bounds, pointCount: flags.length, contourCount };
}

/** Returns the flags that say how the step is stored. */
function pushStep(
  bytes: number[],
  step: number,
  { isShort, isSameOrPositive }: typeof X_FLAGS,
): number {
  if (step === 0) return isSameOrPositive;
  if (Math.abs(step) > 255) {
    bytes.push(step >> 8, step);
    return 0;
  }
  bytes.push(Math.abs(step));
  return isShort | (step > 0 ? isSameOrPositive : 0);
}

function pointsOf(contour: Contour): GlyphPoint[] {
  const points: GlyphPoint[] = [];
  const add = ({ x, y }: OutlinePoint, isOnCurve: boolean): void => {
    points.push({ x: Math.round(x * UNITS_PER_PX), y: Math.round(y * UNITS_PER_PX), isOnCurve });
  };
  for (const segment of contour) {
    add(segment[0], true);
    if (segment.length === 3) add(segment[1], false);
    if (segment.length === 4) {
      // As two quadratics, which meet midway between their control points.
      add(between(segment[0], segment[1], 3 / 4), false);
      add(between(segment[3], segment[2], 3 / 4), false);
    }
  }
  return points.length === contour.length ? points : points.filter((_, i) => !isImplied(points, i));
}

/** TrueType supplies a point midway between two control points. */
function isImplied(points: readonly GlyphPoint[], index: number): boolean {
  const [before, point, after] = [-1, 0, 1].map(
    (step) => points[(index + step + points.length) % points.length],
  );
  if (!point.isOnCurve || before.isOnCurve || after.isOnCurve) return false;
  return Math.hypot(before.x + after.x - 2 * point.x, before.y + after.y - 2 * point.y) < 2;
}

function between(from: OutlinePoint, to: OutlinePoint, share: number): OutlinePoint {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}
