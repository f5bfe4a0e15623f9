// Exact area coverage by signed-area accumulation: each edge of the ink's boundary records how it
// changes the coverage of the pixels to its right, and a running sum turns changes into areas.
import { flatBoundary } from '../outline/boundary';
import { FINE_TOLERANCE_PX, type Projection } from '../outline/flatten';
import type { Outline } from '../outline/outline';
import { type PixelBox, type Raster, pixelBoxOfPaths } from './raster';

/** Halves round up despite rounding error, so two glyphs that share a pixel sum to full ink. */
const ROUNDING = 0.5 + 1e-6;
/** An edge on the box's right side writes to the two columns after it. */
const SPARE_COLUMNS = 2;

let scratch = new Float64Array(0);

/** How much of each pixel is ink under the non-zero rule, from 0 to 255. */
export function rasterizeCoverage(outline: Outline, projection: Projection): Raster {
  const boundary = flatBoundary(outline, projection, FINE_TOLERANCE_PX);
  const box = pixelBoxOfPaths(boundary);
  const { left, top, width, height } = box;
  const stride = width + SPARE_COLUMNS;
  if (scratch.length < stride * height) scratch = new Float64Array(stride * height);
  const changes = scratch.fill(0, 0, stride * height);
  const { xy, lastPoints, pathCount } = boundary;
  for (let path = 0, i = 0; path < pathCount; path++, i += 2) {
    for (; i < 2 * lastPoints[path]; i += 2) accumulateEdge(changes, box, xy, i);
  }

  const data = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    let area = 0;
    for (let x = 0; x < width; x++) {
      area += changes[y * stride + x];
      data[y * width + x] = area * 255 + ROUNDING;
    }
  }
  return { left, top, width, height, data };
}

/** The edge starts at `xy[i]`. */
function accumulateEdge(changes: Float64Array, box: PixelBox, xy: Float64Array, i: number): void {
  if (xy[i + 1] === xy[i + 3]) return;
  const sign = xy[i + 3] < xy[i + 1] ? 1 : -1;
  const upper = sign > 0 ? i + 2 : i;
  const lower = sign > 0 ? i : i + 2;
  const top = xy[upper + 1];
  const bottom = xy[lower + 1];
  const topX = xy[upper] - box.left;
  const slope = (xy[lower] - xy[upper]) / (bottom - top);

  let entryX = topX;
  let entryY = top;
  for (let row = Math.floor(top) | 0; row < bottom; row++) {
    const exitY = row + 1 < bottom ? row + 1 : bottom;
    const exitX = topX + slope * (exitY - top);
    const left = entryX < exitX ? entryX : exitX;
    const right = entryX < exitX ? exitX : entryX;
    const rowStart = (row - box.top) * (box.width + SPARE_COLUMNS);
    // Truncating keeps a rounding error below zero in the first column.
    const firstColumn = left | 0;
    const isInOnePixel = right <= firstColumn + 1;
    for (let column = firstColumn, from = left; ; from = ++column) {
      const to = right < column + 1 ? right : column + 1;
      const height = sign * (exitY - entryY) * (isInOnePixel ? 1 : (to - from) / (right - left));
      // Within this pixel only the trapezium right of the edge counts; after it, the full height.
      const middle = (from + to) / 2 - column;
      changes[rowStart + column] += height * (1 - middle);
      changes[rowStart + column + 1] += height * middle;
      if (!(to < right)) break;
    }
    entryX = exitX;
    entryY = exitY;
  }
}
