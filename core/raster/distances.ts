// Distances by scan conversion of characteristics, after Mauch. A texel's nearest point is either
// within an edge, and then the texel lies in the strip that the edge sweeps along its normal, or it
// is a vertex, and then the texel lies in the wedge between two strips. Only those are visited.
import type { Polylines } from '../outline/polylines';
import type { PixelBox } from './raster';

/** Strips and wedges overlap by this, so that rounding lets no texel slip between them. */
const OVERLAP_PX = 1e-6;

/** Shared by the steps below, whose coordinates put texel centres on whole numbers. */
class Field {
  squares = new Float32Array(0);
  width = 0;
  height = 0;
  insidePx = 0.5;
  outsidePx = 0.5;
  /** The edge in hand: its ends and its unit direction, then the direction of the one before. */
  x0 = 0.5;
  y0 = 0.5;
  x1 = 0.5;
  y1 = 0.5;
  unitX = 0.5;
  unitY = 0.5;
  beforeX = 0.5;
  beforeY = 0.5;
}

const field = new Field();

/**
 * Each texel's squared distance to a boundary that has the ink on its right. Beyond the reach on
 * either side, a value is only known to be at least that. The next call overwrites the result.
 */
export function squaredDistances(
  { xy, lastPoints, pathCount }: Polylines,
  { left, top, width, height }: PixelBox,
  insideReachPx: number,
  outsideReachPx: number,
): Float32Array {
  if (field.squares.length < width * height) field.squares = new Float32Array(width * height);
  const reachPx = Math.max(insideReachPx, outsideReachPx);
  field.squares.fill(reachPx * reachPx, 0, width * height);
  field.width = width;
  field.height = height;
  field.insidePx = insideReachPx;
  field.outsidePx = outsideReachPx;

  for (let path = 0, i = 0; path < pathCount; path++, i += 2) {
    const start = i;
    const end = 2 * lastPoints[path];
    const isClosed = xy[i] === xy[end] && xy[i + 1] === xy[end + 1];
    takeDirection(xy, end - 2);
    for (; i < end; i += 2) {
      takeDirection(xy, i);
      field.x0 = xy[i] - left - 0.5;
      field.y0 = xy[i + 1] - top - 0.5;
      field.x1 = xy[i + 2] - left - 0.5;
      field.y1 = xy[i + 3] - top - 0.5;
      scanStrip();
      scanWedge(isClosed || i > start);
    }
  }
  return field.squares;
}

function takeDirection(xy: Float64Array, i: number): void {
  const runX = xy[i + 2] - xy[i];
  const runY = xy[i + 3] - xy[i + 1];
  const inverseLength = 1 / Math.sqrt(runX * runX + runY * runY);
  field.beforeX = field.unitX;
  field.beforeY = field.unitY;
  field.unitX = runX * inverseLength;
  field.unitY = runY * inverseLength;
}

/** Works in axes u and v, where u is whichever of x and y the edge runs more nearly along. */
function scanStrip(): void {
  const { squares, width, height, x0, y0, x1, y1, unitX, unitY } = field;
  const isFlat = Math.abs(unitX) >= Math.abs(unitY);
  const u0 = isFlat ? x0 : y0;
  const v0 = isFlat ? y0 : x0;
  const u1 = isFlat ? x1 : y1;
  const v1 = isFlat ? y1 : x1;
  const unitU = isFlat ? unitX : unitY;
  const unitV = isFlat ? unitY : unitX;
  const strideU = isFlat ? 1 : width;
  const strideV = isFlat ? width : 1;
  const maxU = (isFlat ? width : height) - 1;
  const maxV = (isFlat ? height : width) - 1;

  const isInkAfter = isFlat === unitU > 0;
  const reachBefore = (isInkAfter ? field.outsidePx : field.insidePx) * Math.abs(unitU);
  const reachAfter = (isInkAfter ? field.insidePx : field.outsidePx) * Math.abs(unitU);
  const firstV = Math.max(0, Math.ceil((v0 < v1 ? v0 : v1) - reachBefore - OVERLAP_PX) | 0);
  const lastV = Math.min(maxV, Math.floor((v0 < v1 ? v1 : v0) + reachAfter + OVERLAP_PX) | 0);

  // The strip's two sides, where they meet the line v.
  const drift = -unitV / unitU;
  const side0 = u0 + (firstV - v0) * drift;
  const side1 = u1 + (firstV - v1) * drift;
  let low = (unitU > 0 ? side0 : side1) - OVERLAP_PX;
  let high = (unitU > 0 ? side1 : side0) + OVERLAP_PX;
  for (let v = firstV; v <= lastV; v++, low += drift, high += drift) {
    const lastU = Math.min(maxU, Math.floor(high) | 0);
    const acrossAtZero = (v - v0) * unitU + u0 * unitV;
    for (let u = Math.max(0, Math.ceil(low) | 0); u <= lastU; u++) {
      const across = acrossAtZero - u * unitV;
      const texel = v * strideV + u * strideU;
      if (across * across < squares[texel]) squares[texel] = across * across;
    }
  }
}

/** Scans the box of the wedge at the edge's start, or of a whole disc if no edge leads there. */
function scanWedge(isJoined: boolean): void {
  const { squares, width, height, x0, y0, unitX, unitY, beforeX, beforeY } = field;
  let reachPx = field.insidePx > field.outsidePx ? field.insidePx : field.outsidePx;
  let minX = -1;
  let minY = -1;
  let maxX = 1;
  let maxY = 1;
  if (isJoined) {
    // A turn to the right opens a wedge on the left, outside the ink.
    const side = beforeX * unitY - beforeY * unitX >= 0 ? 1 : -1;
    reachPx = side > 0 ? field.outsidePx : field.insidePx;
    // The wedge reaches all the way along an axis only where the path turns back on that axis.
    if (beforeX > 0 || unitX < 0) minX = -greatestOrZero(-side * beforeY, -side * unitY);
    if (beforeX < 0 || unitX > 0) maxX = greatestOrZero(side * beforeY, side * unitY);
    if (beforeY > 0 || unitY < 0) minY = -greatestOrZero(side * beforeX, side * unitX);
    if (beforeY < 0 || unitY > 0) maxY = greatestOrZero(-side * beforeX, -side * unitX);
  }
  const firstX = Math.max(0, Math.ceil(x0 + minX * reachPx - OVERLAP_PX) | 0);
  const firstY = Math.max(0, Math.ceil(y0 + minY * reachPx - OVERLAP_PX) | 0);
  const lastX = Math.min(width - 1, Math.floor(x0 + maxX * reachPx + OVERLAP_PX) | 0);
  const lastY = Math.min(height - 1, Math.floor(y0 + maxY * reachPx + OVERLAP_PX) | 0);
  for (let y = firstY; y <= lastY; y++) {
    const squareY = (y - y0) * (y - y0);
    for (let x = firstX, texel = y * width + x; x <= lastX; x++, texel++) {
      const square = (x - x0) * (x - x0) + squareY;
      if (square < squares[texel]) squares[texel] = square;
    }
  }
}

function greatestOrZero(a: number, b: number): number {
  const greater = a > b ? a : b;
  return greater > 0 ? greater : 0;
}
