import type { Size } from '../bitmap';
import type { Font, FontMetrics } from '../font/font';
import { rasterizeCoverage } from '../raster/coverage';
import { MAP_SDF, rasterizeSdf } from '../raster/sdf';
import { type PlacedGlyph, layOutText } from '../text/layout';
import type { CachedRaster, RasterCache } from './raster-cache';
import {
  type LetterBox,
  type Picture,
  type PreviewMode,
  type Quad,
  type Scene,
  wholeZoom,
} from './scene';

/** A picture's size and what it shows, all in that picture's pixels. */
export interface View extends Size {
  readonly mode: PreviewMode;
  readonly sizePx: number;
  readonly paddingPx: number;
  readonly scrollTopPx: number;
}

type Stamp = Omit<Quad, 'rasterId' | 'isMissing'> & { readonly raster: CachedRaster };

/** Bounds the raster of a very wide, flat cell. */
const MAX_ADVANCE_PX = 2048;
const MAP_FIELD_SIZE_PX = 24;
/** Positions nearer than this share a raster. It is far below one step of coverage. */
const PHASE_STEPS = 2 ** 32;

/** Lays the text out and rasterises the glyphs in view that the cache lacks. */
export function buildScene(
  font: Font,
  text: string,
  view: View,
  cache: RasterCache,
): Picture<CachedRaster> {
  const { mode, width, height, paddingPx, scrollTopPx } = view;
  const { metrics } = font;
  const sizePx = shownSizePx(view, metrics);
  const layout = layOutText(font, text, { sizePx, maxWidthPx: width - 2 * paddingPx });
  const quads: Quad[] = [];
  const letters: LetterBox[] = [];
  const rasters = new Map<number, CachedRaster>();
  for (const inText of layout.glyphs) {
    const originXPx = inText.originXPx + paddingPx;
    const originYPx = inText.originYPx + paddingPx - scrollTopPx;
    // A field reaches past its cell, but not by a whole em.
    if (originYPx < -2 * sizePx || originYPx > height + 2 * sizePx) continue;
    const { codePoint, glyph, pxPerUnit } = inText;
    // Ink may overhang its origin.
    if (originXPx - metrics.maxAdvance * pxPerUnit > width) continue;
    letters.push({
      codePoint,
      left: originXPx,
      top: originYPx - metrics.ascent * pxPerUnit,
      width: glyph.advance * pxPerUnit,
      height: (metrics.ascent + metrics.descent) * pxPerUnit,
    });
    if (glyph.outline.length === 0) continue;
    const placed = { ...inText, originXPx, originYPx };
    const { raster, ...position } =
      mode === 'sdf' ? stampField(placed, metrics, cache) : stampCoverage(placed, cache);
    rasters.set(raster.id, raster);
    quads.push({ ...position, rasterId: raster.id, isMissing: placed.isMissing });
  }
  const encoding: Scene['encoding'] =
    mode === 'sdf' ? { kind: 'sdf', ...MAP_SDF } : { kind: 'coverage' };
  const contentHeightPx = Math.ceil(layout.heightPx) + 2 * paddingPx;
  return { scene: { width, height, encoding, quads, letters, contentHeightPx }, rasters };
}

function shownSizePx({ mode, sizePx }: View, { unitsPerEm, maxAdvance }: FontMetrics): number {
  const boundedPx = Math.min(sizePx, (MAX_ADVANCE_PX / maxAdvance) * unitsPerEm);
  return mode === 'pixel' ? wholeZoom(boundedPx, unitsPerEm) * unitsPerEm : boundedPx;
}

/** Coverage depends on where within a pixel the origin lies, so each such phase has a raster. */
function stampCoverage(placed: PlacedGlyph, cache: RasterCache): Stamp {
  const { glyph, pxPerUnit } = placed;
  const [wholeX, originXPx] = splitPhase(placed.originXPx);
  const [wholeY, originYPx] = splitPhase(placed.originYPx);
  const raster = cache.get(glyph, `coverage ${pxPerUnit} ${originXPx} ${originYPx}`, () =>
    rasterizeCoverage(glyph.outline, { pxPerUnit, originXPx, originYPx }),
  );
  return { raster, leftPx: wholeX + raster.left, topPx: wholeY + raster.top, pxPerTexel: 1 };
}

function splitPhase(positionPx: number): [whole: number, phase: number] {
  const snapped = Math.round(positionPx * PHASE_STEPS) / PHASE_STEPS;
  return [Math.floor(snapped), snapped - Math.floor(snapped)];
}

/**
 * One field serves every size. It is about as fine as a map's, but has a whole number of texels to
 * a font pixel, and at least two, so that every stem keeps its width.
 */
function stampField(placed: PlacedGlyph, metrics: FontMetrics, cache: RasterCache): Stamp {
  const { glyph } = placed;
  const pxPerUnit = Math.max(2, Math.ceil(MAP_FIELD_SIZE_PX / metrics.unitsPerEm));
  const raster = cache.get(glyph, `sdf ${pxPerUnit}`, () =>
    rasterizeSdf(glyph.outline, { pxPerUnit, originXPx: 0, originYPx: 0 }, MAP_SDF),
  );
  const pxPerTexel = placed.pxPerUnit / pxPerUnit;
  return {
    raster,
    leftPx: placed.originXPx + raster.left * pxPerTexel,
    topPx: placed.originYPx + raster.top * pxPerTexel,
    pxPerTexel,
  };
}
