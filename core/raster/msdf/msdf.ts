// Multi-channel signed distance fields, after Viktor Chlumský, "Shape Decomposition for
// Multi-channel Distance Fields" (2015). A shader draws ink where the median of the three
// bilinearly filtered channels is above one half.
import { type Projection, flatten } from '../../outline/flatten';
import type { Outline } from '../../outline/outline';
import { removeOverlaps } from '../../outline/union';
import { pixelBoxOf } from '../raster';
import { colourEdges } from './colouring';
import { drawContacts } from './contacts';
import { correctErrors } from './correction';
import { measureDistances } from './distances';
import type { MsdfRaster } from './field';
import { SAMPLES, countWrongSamples, sampleInk } from './samples';

export type { MsdfRaster };

/** As in msdfgen, a byte is 255 (0.5 + distance / range), with the distance positive inside. */
export interface MsdfOptions {
  /** The distance that the 255 steps span. Half of it, rounded up, is the margin round the ink. */
  readonly rangePx: number;
}

/** A pixel glyph is exact when its pixels lie on the grid and are two or more whole texels wide. */
export function rasterizeMsdf(
  outline: Outline,
  projection: Projection,
  { rangePx }: MsdfOptions,
): MsdfRaster {
  const edges = colourEdges(removeOverlaps(outline), projection);
  const box = pixelBoxOf(edges, Math.ceil(rangePx / 2));
  const raster = { ...box, data: measureDistances(edges, box, rangePx) };
  drawContacts(raster, edges, rangePx);
  correctErrors(raster, sampleInk(edges, box), rangePx);
  return raster;
}

/** The share of the glyph's pixel box, from 0 to 1, that is wrong when enlarged 16 times. */
export function estimateMsdfError(
  outline: Outline,
  projection: Projection,
  raster: MsdfRaster,
): number {
  const edges = flatten(outline, projection);
  const ink = sampleInk(edges, raster);
  let wrong = 0;
  for (let y = 0; y < raster.height - 1; y++) {
    for (let x = 0; x < raster.width - 1; x++) {
      wrong += countWrongSamples(raster, ink, y * raster.width + x);
    }
  }
  const { width, height } = pixelBoxOf(edges);
  return wrong === 0 ? 0 : Math.min(1, wrong / (width * height * SAMPLES * SAMPLES));
}
