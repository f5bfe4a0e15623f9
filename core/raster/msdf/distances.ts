// Each channel holds the pseudo-distance to the nearest edge of its colour: the distance to that
// edge's line, carried on past its ends, which is what keeps corners sharp.
import type { PixelBox } from '../raster';
import type { ColouredEdge } from './colouring';
import { CHANNELS, encodeDistance, median } from './field';
import { forEachSpan } from './samples';

/** Squared distances closer than this are a tie: both edges end at the nearest point. */
const TIE = 1e-9;
/** Nearer to the outline than this, a texel's side is a matter of rounding. */
const ON_EDGE_PX = 0.1;
/** Averaged over a cell, bilinear filtering moves a curve inwards by this times its curvature. */
const FILTER_SHRINKAGE = 1 / 12;

/** For each channel of each texel. */
interface Nearest {
  readonly squares: Float64Array;
  /** Positive on the edge's ink side. NaN where no edge of that colour is within reach. */
  readonly pseudoPx: Float64Array;
}

let scratch: Nearest = { squares: new Float64Array(0), pseudoPx: new Float64Array(0) };

/** The edges must not cross, and must have the ink on their right. */
export function measureDistances(
  edges: readonly ColouredEdge[],
  box: PixelBox,
  rangePx: number,
): Uint8Array {
  // Far enough for a right angle's mitre to span the range, and for every cell on the outline.
  const reachPx = Math.max(rangePx * Math.SQRT1_2, 2.5);
  const length = box.width * box.height * CHANNELS;
  if (scratch.squares.length < length)
    scratch = { squares: new Float64Array(length), pseudoPx: new Float64Array(length) };
  const nearest = scratch;
  nearest.squares.fill(reachPx * reachPx, 0, length);
  nearest.pseudoPx.fill(NaN, 0, length);
  for (const edge of edges) offerEdge(nearest, box, edge, reachPx);

  const isInk = new Uint8Array(box.width * box.height);
  forEachSpan(edges, box, 1, 0.5, (row, start, end) =>
    isInk.fill(1, row * box.width + start, row * box.width + end),
  );
  const data = new Uint8Array(length);
  for (let texel = 0; texel < isInk.length; texel++) {
    correctSigns(nearest, texel * CHANNELS, isInk[texel] ? 1 : -1);
  }
  for (let i = 0; i < length; i++) data[i] = encodeDistance(nearest.pseudoPx[i], rangePx);
  return data;
}

function offerEdge(nearest: Nearest, box: PixelBox, edge: ColouredEdge, reachPx: number): void {
  const { squares, pseudoPx } = nearest;
  const { channels } = edge;
  // Shifted so that texel centres lie on whole numbers.
  const startX = edge.x0 - box.left - 0.5;
  const startY = edge.y0 - box.top - 0.5;
  const runX = edge.x1 - edge.x0;
  const runY = edge.y1 - edge.y0;
  const length = Math.sqrt(runX * runX + runY * runY);
  const unitX = runX / length;
  const unitY = runY / length;
  const biasPx = edge.curvaturePerPx * FILTER_SHRINKAGE;
  const firstX = Math.max(0, Math.ceil(startX + Math.min(0, runX) - reachPx)) | 0;
  const firstY = Math.max(0, Math.ceil(startY + Math.min(0, runY) - reachPx)) | 0;
  const lastX = Math.min(box.width - 1, Math.floor(startX + Math.max(0, runX) + reachPx)) | 0;
  const lastY = Math.min(box.height - 1, Math.floor(startY + Math.max(0, runY) + reachPx)) | 0;
  for (let y = firstY; y <= lastY; y++) {
    for (let x = firstX; x <= lastX; x++) {
      const along = (x - startX) * unitX + (y - startY) * unitY;
      const across = (y - startY) * unitX - (x - startX) * unitY;
      const beyond = along < 0 ? along : along > length ? along - length : 0;
      const square = across * across + beyond * beyond;
      if (square > reachPx * reachPx) continue;
      let i = (y * box.width + x) * CHANNELS;
      for (let bits = channels; bits !== 0; bits >>= 1, i++) {
        if ((bits & 1) === 0 || square > squares[i] + TIE) continue;
        // A tie goes to the edge that is met more squarely.
        if (square > squares[i] - TIE && Math.abs(across) <= Math.abs(pseudoPx[i])) continue;
        squares[i] = square;
        pseudoPx[i] = across + biasPx;
      }
    }
  }
}

/** The fill rule has the last word on a texel's side, and the only word far from every edge. */
function correctSigns({ squares, pseudoPx }: Nearest, red: number, side: number): void {
  for (let i = red; i < red + CHANNELS; i++) {
    if (Number.isNaN(pseudoPx[i])) pseudoPx[i] = side * Infinity;
  }
  if (median(pseudoPx[red], pseudoPx[red + 1], pseudoPx[red + 2]) * side < -ON_EDGE_PX) {
    const square = Math.min(squares[red], squares[red + 1], squares[red + 2]);
    pseudoPx.fill(side * Math.sqrt(square), red, red + CHANNELS);
  }
}
