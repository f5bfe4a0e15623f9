// Exact area coverage by signed-area accumulation: each edge records how it changes the coverage
// of the pixels to its right, and a running sum along each row turns changes into areas.
import { type Edge, type Projection, flatten } from '../outline/flatten';
import type { Outline } from '../outline/outline';
import { type PixelBox, type Raster, pixelBoxOf } from './raster';

/** Halves round up despite rounding error, so two glyphs that share a pixel sum to full ink. */
const ROUNDING = 0.5 + 1e-6;

/** How much of each pixel is ink, from 0 to 255. Contours must not overlap. */
export function rasterizeCoverage(outline: Outline, projection: Projection): Raster {
  const edges = flatten(outline, projection);
  const box = pixelBoxOf(edges);
  // An edge on the box's right side writes to the two columns after it.
  const stride = box.width + 2;
  const changes = new Float64Array(stride * box.height);
  for (const edge of edges) accumulateEdge(changes, stride, edge, box);

  const data = new Uint8Array(box.width * box.height);
  for (let y = 0; y < box.height; y++) {
    let area = 0;
    for (let x = 0; x < box.width; x++) {
      area += changes[y * stride + x];
      data[y * box.width + x] = Math.min(Math.abs(area), 1) * 255 + ROUNDING;
    }
  }
  return { ...box, data };
}

function accumulateEdge(changes: Float64Array, stride: number, edge: Edge, box: PixelBox): void {
  const { x0, y0, x1, y1 } = edge;
  if (y0 === y1) return;
  const sign = y1 < y0 ? 1 : -1;
  const top = Math.min(y0, y1);
  const bottom = Math.max(y0, y1);
  const xAt = (y: number): number =>
    Math.max(0, x0 + (x1 - x0) * ((y - y0) / (y1 - y0)) - box.left);

  for (let row = Math.floor(top); row < bottom; row++) {
    const entryY = Math.max(row, top);
    const exitY = Math.min(row + 1, bottom);
    const left = Math.min(xAt(entryY), xAt(exitY));
    const right = Math.max(xAt(entryY), xAt(exitY));
    const rowStart = (row - box.top) * stride;
    let column = Math.floor(left);
    do {
      const from = Math.max(column, left);
      const to = Math.min(column + 1, right);
      const share = right === left ? 1 : (to - from) / (right - left);
      const height = sign * (exitY - entryY) * share;
      // Within this pixel only the trapezium right of the edge counts; after it, the full height.
      const middle = (from + to) / 2 - column;
      changes[rowStart + column] += height * (1 - middle);
      changes[rowStart + column + 1] += height * middle;
    } while (++column < right);
  }
}
