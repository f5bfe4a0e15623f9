// Signed distance fields, measured from each texel's centre to the outline itself.
import { type Edge, type Projection, flatten } from '../outline/flatten';
import type { Outline } from '../outline/outline';
import { type PixelBox, type Raster, clamp, pixelBoxOf } from './raster';

/** A byte is 255 (1 - cutoff - distance / radius), with the distance positive outside the ink. */
export interface SdfOptions {
  /** Whole texels around the ink's box. */
  readonly bufferPx: number;
  /** The distance that the 255 steps span. */
  readonly radiusPx: number;
  /** The share of those steps that lies inside the ink. */
  readonly cutoff: number;
}

/** What MapLibre and tiny-sdf use. */
export const MAP_SDF: SdfOptions = { bufferPx: 3, radiusPx: 8, cutoff: 0.25 };

export function decodeDistancePx(value: number, { radiusPx, cutoff }: SdfOptions): number {
  return (1 - cutoff - value / 255) * radiusPx;
}

/** Contours must not overlap. */
export function rasterizeSdf(
  outline: Outline,
  projection: Projection,
  { bufferPx, radiusPx, cutoff }: SdfOptions,
): Raster {
  const edges = flatten(outline, projection);
  const box = pixelBoxOf(edges, bufferPx);
  // Farther than this from every edge, a byte is 0 or 255.
  const reachPx = radiusPx * Math.max(cutoff, 1 - cutoff);
  const squares = new Float64Array(box.width * box.height).fill(reachPx * reachPx);
  const crossings = new Int16Array(squares.length);
  for (const edge of edges) {
    lowerSquaredDistances(squares, box, edge, reachPx);
    recordCrossings(crossings, box, edge);
  }

  const data = new Uint8Array(squares.length);
  for (let rowStart = 0; rowStart < data.length; rowStart += box.width) {
    let winding = 0;
    for (let i = rowStart; i < rowStart + box.width; i++) {
      winding += crossings[i];
      const distancePx = Math.sqrt(squares[i]) * (winding === 0 ? 1 : -1);
      data[i] = Math.round(255 * clamp(1 - cutoff - distancePx / radiusPx, 0, 1));
    }
  }
  return { ...box, data };
}

function lowerSquaredDistances(
  squares: Float64Array,
  box: PixelBox,
  edge: Edge,
  reachPx: number,
): void {
  // Shifted so that texel centres lie on whole numbers.
  const startX = edge.x0 - box.left - 0.5;
  const startY = edge.y0 - box.top - 0.5;
  const runX = edge.x1 - edge.x0;
  const runY = edge.y1 - edge.y0;
  const inverseSquare = 1 / (runX * runX + runY * runY || 1);
  const firstX = Math.max(0, Math.ceil(startX + Math.min(0, runX) - reachPx));
  const firstY = Math.max(0, Math.ceil(startY + Math.min(0, runY) - reachPx));
  const lastX = Math.min(box.width - 1, Math.floor(startX + Math.max(0, runX) + reachPx));
  const lastY = Math.min(box.height - 1, Math.floor(startY + Math.max(0, runY) + reachPx));
  for (let y = firstY; y <= lastY; y++) {
    for (let x = firstX; x <= lastX; x++) {
      const along = clamp(((x - startX) * runX + (y - startY) * runY) * inverseSquare, 0, 1);
      const offsetX = x - startX - along * runX;
      const offsetY = y - startY - along * runY;
      const square = offsetX * offsetX + offsetY * offsetY;
      if (square < squares[y * box.width + x]) squares[y * box.width + x] = square;
    }
  }
}

/** In each row whose centres the edge crosses, marks the first texel to its right. */
function recordCrossings(crossings: Int16Array, box: PixelBox, { x0, y0, x1, y1 }: Edge): void {
  const endRow = Math.ceil(Math.max(y0, y1) - 0.5);
  for (let row = Math.ceil(Math.min(y0, y1) - 0.5); row < endRow; row++) {
    const x = x0 + (x1 - x0) * ((row + 0.5 - y0) / (y1 - y0));
    const column = Math.ceil(x - 0.5) - box.left;
    if (column < box.width) crossings[(row - box.top) * box.width + column] += y1 < y0 ? 1 : -1;
  }
}
