import type { Bitmap, Size } from '../bitmap';
import type { Edge } from '../outline/flatten';
import type { Polylines } from '../outline/polylines';

/** Whole pixels, in the space that the outline was projected into (y down). */
export interface PixelBox extends Size {
  readonly left: number;
  readonly top: number;
}

/** A blank glyph's raster has no pixels. */
export interface Raster extends Bitmap, PixelBox {}

/** The least box that holds the edges, and `marginPx` more on every side. */
export function pixelBoxOf(edges: readonly Edge[], marginPx = 0): PixelBox {
  if (edges.length === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  // Contours are closed, so every point starts an edge.
  for (const { x0, y0 } of edges) {
    minX = Math.min(minX, x0);
    minY = Math.min(minY, y0);
    maxX = Math.max(maxX, x0);
    maxY = Math.max(maxY, y0);
  }
  return boxAround(minX, minY, maxX, maxY, marginPx);
}

/** As `pixelBoxOf`, for flat paths. */
export function pixelBoxOfPaths({ xy, pointCount }: Polylines, marginPx = 0): PixelBox {
  if (pointCount === 0) return { left: 0, top: 0, width: 0, height: 0 };
  let minX = xy[0];
  let minY = xy[1];
  let maxX = minX;
  let maxY = minY;
  for (let i = 2; i < 2 * pointCount; i += 2) {
    if (xy[i] < minX) minX = xy[i];
    if (xy[i] > maxX) maxX = xy[i];
    if (xy[i + 1] < minY) minY = xy[i + 1];
    if (xy[i + 1] > maxY) maxY = xy[i + 1];
  }
  return boxAround(minX, minY, maxX, maxY, marginPx);
}

export function boxAround(
  minX: number,
  minY: number,
  maxX: number,
  maxY: number,
  marginPx: number,
): PixelBox {
  // `| 0` keeps the kernels' indexes in integer arithmetic.
  const left = (Math.floor(minX) - marginPx) | 0;
  const top = (Math.floor(minY) - marginPx) | 0;
  return {
    left,
    top,
    width: (Math.ceil(maxX) + marginPx - left) | 0,
    height: (Math.ceil(maxY) + marginPx - top) | 0,
  };
}

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}
