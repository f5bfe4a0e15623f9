import type { Bitmap, Size } from '../bitmap';
import type { Edge } from '../outline/flatten';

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
  const left = Math.floor(minX) - marginPx;
  const top = Math.floor(minY) - marginPx;
  return {
    left,
    top,
    width: Math.ceil(maxX) + marginPx - left,
    height: Math.ceil(maxY) + marginPx - top,
  };
}

export function clamp(value: number, least: number, most: number): number {
  return value < least ? least : value > most ? most : value;
}
