// Signed distance fields, measured from each texel's centre to the boundary of the ink itself.
import { flatBoundary } from '../outline/boundary';
import type { Projection } from '../outline/flatten';
import type { Outline } from '../outline/outline';
import type { Polylines } from '../outline/polylines';
import { squaredDistances } from './distances';
import { type PixelBox, type Raster, pixelBoxOfPaths } from './raster';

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

/** How far a chord may stray from its curve, in steps of a byte. Rounding adds half a step. */
const TOLERANCE_STEPS = 0.49;

let crossings = new Int8Array(0);

/**
 * Ink follows the non-zero rule. Lines are exact; with curves a byte is off by less than 1.
 * `allocate` may give used memory: every byte is written.
 */
export function rasterizeSdf(
  outline: Outline,
  projection: Projection,
  { bufferPx, radiusPx, cutoff }: SdfOptions,
  allocate = (length: number): Uint8Array => new Uint8Array(length),
): Raster {
  const stepsPerPx = 255 / radiusPx;
  const boundary = flatBoundary(outline, projection, TOLERANCE_STEPS / stepsPerPx);
  const box = pixelBoxOfPaths(boundary, bufferPx);
  const { left, top, width, height } = box;
  // Farther than these from the boundary, a byte is 255 or 0.
  const insidePx = radiusPx * Math.max(0, cutoff);
  const outsidePx = radiusPx * Math.max(0, 1 - cutoff);
  const squares = squaredDistances(boundary, box, insidePx, outsidePx);
  const changes = windingChanges(boundary, box);

  const data = allocate(width * height);
  const edgeValue = 255 * (1 - cutoff) + 0.5;
  for (let i = 0, winding = 0; i < data.length; i++) {
    winding += changes[i];
    const value = (edgeValue + (2 * winding - 1) * stepsPerPx * Math.sqrt(squares[i])) | 0;
    data[i] = value < 0 ? 0 : value > 255 ? 255 : value;
  }
  return { left, top, width, height, data };
}

/**
 * Where an edge crosses a row of centres, marks the next texel. That may be the first of the row
 * below, so one running sum over all texels is 1 in the ink and 0 outside it.
 */
function windingChanges(paths: Polylines, { left, top, width, height }: PixelBox): Int8Array {
  if (crossings.length <= width * height) crossings = new Int8Array(width * height + 1);
  const changes = crossings.fill(0, 0, width * height + 1);
  const { xy, lastPoints, pathCount } = paths;
  for (let path = 0, i = 0; path < pathCount; path++, i += 2) {
    let fromRow = Math.ceil(xy[i + 1] - 0.5) | 0;
    for (const end = 2 * lastPoints[path]; i < end; i += 2) {
      const toRow = Math.ceil(xy[i + 3] - 0.5) | 0;
      if (toRow === fromRow) continue;
      const slope = (xy[i + 2] - xy[i]) / (xy[i + 3] - xy[i + 1]);
      const turn = toRow < fromRow ? 1 : -1;
      for (let row = Math.min(fromRow, toRow); row < Math.max(fromRow, toRow); row++) {
        const column = Math.ceil(xy[i] + slope * (row + 0.5 - xy[i + 1]) - 0.5) | 0;
        changes[(row - top) * width + column - left] += turn;
      }
      fromRow = toRow;
    }
  }
  return changes;
}
