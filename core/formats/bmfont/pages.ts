// Draws the glyphs of each kind of atlas, and its pages.
import type { RgbaImage } from '../../bitmap';
import type { Outline } from '../../outline/outline';
import { type AtlasLayout, drawAtlasPage } from '../../raster/atlas';
import { rasterizeCoverage } from '../../raster/coverage';
import { rasterizeMsdf } from '../../raster/msdf/msdf';
import type { Raster } from '../../raster/raster';
import { rasterizeSdf } from '../../raster/sdf';
import type { AtlasKind } from './format';

export function fieldMarginPx(rangePx: number): number {
  return Math.ceil(rangePx / 2);
}

/** With the glyph's origin at 0, 0. */
export function drawGlyph(
  kind: AtlasKind,
  outline: Outline,
  pxPerUnit: number,
  rangePx: number,
): Raster {
  const projection = { pxPerUnit, originXPx: 0, originYPx: 0 };
  if (kind === 'bitmap') return rasterizeCoverage(outline, projection);
  if (kind === 'msdf') return rasterizeMsdf(outline, projection, { rangePx });
  return rasterizeSdf(outline, projection, {
    bufferPx: fieldMarginPx(rangePx),
    radiusPx: rangePx,
    cutoff: 0.5,
  });
}

/**
 * A bitmap page is white with the glyphs in alpha, so that it takes any tint. A field's is opaque,
 * because PixiJS multiplies by alpha on upload, which would move the edge.
 */
export function drawPage(
  kind: AtlasKind,
  layout: AtlasLayout,
  page: number,
  glyphs: readonly { draw(): Raster }[],
): RgbaImage {
  const rasters = { at: (index: number) => glyphs[index].draw() };
  const image = drawAtlasPage(layout, page, rasters, kind === 'msdf' ? 3 : 1);
  const { data } = image;
  if (kind === 'sdf') for (let i = 3; i < data.length; i += 4) data[i] = 255;
  if (kind === 'bitmap')
    for (let i = 0; i < data.length; i += 4) data[i] = data[i + 1] = data[i + 2] = 255;
  return image;
}
