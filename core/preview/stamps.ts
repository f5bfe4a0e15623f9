// A figure as a raster and a place for it: one way for coverage and one for distance fields.
import type { Point } from '../bitmap';
import type { Font } from '../font/font';
import { estimateMsdfError, rasterizeMsdf } from '../raster/msdf/msdf';
import { type Raster, clamp } from '../raster/raster';
import { MAP_SDF, type SdfOptions, decodeDistancePx } from '../raster/sdf';
import { blurred } from './blur';
import { type Figure, type Pose, coverageOf, sdfOf } from './figure';
import { turned } from './geometry';
import type { CachedRaster, RasterCache } from './raster-cache';
import type { Quad } from './scene';
import type { PreviewSettings } from './settings';

export interface Stamp {
  readonly raster: CachedRaster;
  readonly quad: Omit<Quad, 'color' | 'gradient' | 'rasterId' | 'width' | 'height'>;
}

/** How an outline or a shadow differs from the ink. */
export interface Spread {
  readonly growPx: number;
  readonly blurPx: number;
}

/** The dots that coverage is measured in. */
export interface Grid {
  readonly origin: Point;
  readonly dotPx: number;
  readonly isOneBit: boolean;
}

export interface FieldOptions extends Pick<
  PreviewSettings,
  'sdfThreshold' | 'sdfSmoothing' | 'showsField' | 'pixelStyle'
> {
  readonly isMultiChannel: boolean;
}

/** Positions nearer than this share a raster. It is far below one step of coverage. */
const PHASE_STEPS = 2 ** 32;
const HALF_INK = 128;
const SDF_EM_TEXELS = 24;
const MSDF_EM_TEXELS = 32;
/** The distance that an MSDF's values span, and that the threshold moves either field's edge over. */
const RANGE_TEXELS = 4;
const MAX_BUFFER_TEXELS = 32;
/** Stands for a hard edge. */
const LEAST_SMOOTHING_PX = 1 / 64;

/** Coverage depends on where within a dot the origin lies, so each such phase has a raster. */
export function stampCoverage(
  figure: Figure,
  pose: Pose,
  spread: Spread,
  { origin, dotPx, isOneBit }: Grid,
  cache: RasterCache,
): Stamp {
  const [wholeX, originXPx] = splitPhase((pose.originXPx - origin.x) / dotPx);
  const [wholeY, originYPx] = splitPhase((pose.originYPx - origin.y) / dotPx);
  const inDots = { pxPerUnit: pose.pxPerUnit / dotPx, originXPx, originYPx, radians: pose.radians };
  const growDots =
    isOneBit && spread.growPx > 0
      ? Math.max(1, Math.round(spread.growPx / dotPx))
      : spread.growPx / dotPx;
  const blurDots = spread.blurPx / dotPx;
  const variant = [figure.variant, ...Object.values(inDots), growDots, blurDots, isOneBit].join();
  const raster = cache.get(figure.owner, variant, () => {
    const sharp =
      growDots > 0 ? grownCoverage(figure, inDots, growDots) : coverageOf(figure, inDots);
    const data = isOneBit ? sharp.data.map((value) => (value >= HALF_INK ? 255 : 0)) : sharp.data;
    return blurred({ ...sharp, data }, blurDots);
  });
  const x = origin.x + (wholeX + raster.left) * dotPx;
  const y = origin.y + (wholeY + raster.top) * dotPx;
  return { raster, quad: { shading: 'texels', x, y, pxPerTexel: dotPx, radians: 0 } };
}

function splitPhase(position: number): [whole: number, phase: number] {
  const snapped = Math.round(position * PHASE_STEPS) / PHASE_STEPS;
  return [Math.floor(snapped), snapped - Math.floor(snapped)];
}

function grownCoverage(figure: Figure, pose: Pose, growPx: number): Raster {
  const options = { bufferPx: Math.ceil(growPx), radiusPx: growPx + 2, cutoff: 1 / (growPx + 2) };
  const field = sdfOf(figure, pose, options);
  const data = field.data.map((value) =>
    Math.round(255 * clamp(0.5 + growPx - decodeDistancePx(value, options), 0, 1)),
  );
  return { ...field, data };
}

/**
 * One field serves every size and turn. Outlines and shadows always come from true distances, as
 * in an MTSDF, and from a wider field if they reach past the usual one.
 */
export function stampField(
  figure: Figure,
  font: Font,
  pose: Pose,
  { growPx, blurPx }: Spread,
  options: FieldOptions,
  cache: RasterCache,
): Stamp {
  const isPlain = growPx === 0 && blurPx === 0;
  const isMsdf = options.isMultiChannel && isPlain && !figure.image;
  const fullDensity = texelsPerUnit(font, options);
  const fullTexelPx = pose.pxPerUnit / fullDensity;
  const thresholdPx = (0.5 - options.sdfThreshold) * RANGE_TEXELS * fullTexelPx;
  const fadePx = Math.max(options.sdfSmoothing, LEAST_SMOOTHING_PX) + 2 * blurPx;
  const reachTexels = isPlain ? 0 : (thresholdPx + growPx + fadePx / 2) / fullTexelPx + 0.5;
  const bufferTexels = 2 ** Math.ceil(Math.log2(Math.max(1, reachTexels)));
  const density = fullDensity * Math.min(1, MAX_BUFFER_TEXELS / bufferTexels);
  const encoding = isMsdf
    ? { bufferPx: RANGE_TEXELS / 2, radiusPx: RANGE_TEXELS, cutoff: 0.5 }
    : sdfOptionsFor(reachTexels <= MAP_SDF.bufferPx ? 0 : bufferTexels);

  const flat = { pxPerUnit: density, originXPx: 0, originYPx: 0, radians: 0 };
  const variant = `${isMsdf ? 'msdf' : 'sdf'} ${density} ${encoding.bufferPx}`;
  const raster = cache.get(figure.owner, variant, () => {
    if (!isMsdf) return sdfOf(figure, flat, encoding);
    const field = rasterizeMsdf(figure.outline, flat, { rangePx: RANGE_TEXELS });
    return { ...field, channels: 3, error: estimateMsdfError(figure.outline, flat, field) };
  });

  const pxPerTexel = pose.pxPerUnit / density;
  const rangePx = encoding.radiusPx * pxPerTexel;
  const edge = 1 - encoding.cutoff - (thresholdPx + growPx) / rangePx;
  // A fade that outran the field would show the raster's border as a box.
  const borderValue = Math.max(0, 1 - encoding.cutoff - encoding.bufferPx / encoding.radiusPx);
  const leastGain = 0.5 / Math.max(edge - borderValue, 1 / 255);
  const corner = turned({ x: raster.left * pxPerTexel, y: raster.top * pxPerTexel }, pose.radians);
  return {
    raster,
    quad: {
      shading: options.showsField ? 'values' : 'field',
      x: pose.originXPx + corner.x,
      y: pose.originYPx + corner.y,
      pxPerTexel,
      radians: pose.radians,
      edge: clamp(edge, borderValue + 1 / 255, 254 / 255),
      gain: Math.max(rangePx / fadePx, leastGain),
    },
  };
}

function sdfOptionsFor(bufferTexels: number): SdfOptions {
  if (bufferTexels === 0) return MAP_SDF;
  const bufferPx = Math.min(bufferTexels, MAX_BUFFER_TEXELS);
  return { bufferPx, radiusPx: 2 * bufferPx, cutoff: 0.5 };
}

/** A font pixel gets a whole number of texels, and at least two, so that every stem keeps its width. */
function texelsPerUnit(font: Font, { isMultiChannel, pixelStyle }: FieldOptions): number {
  const { unitsPerEm } = font.metrics;
  if (!font.isPixelFont) return (isMultiChannel ? MSDF_EM_TEXELS : SDF_EM_TEXELS) / unitsPerEm;
  return Math.max(pixelStyle === 'square' ? 2 : 4, Math.ceil(SDF_EM_TEXELS / unitsPerEm));
}
