import type { Size } from '../bitmap';
import { parseColor } from './color';
import { boxOfQuad, isEmpty, wholeBox } from './geometry';
import type { RasterCache } from './raster-cache';
import type { Layer, Picture, Quad } from './scene';
import { SCENES } from './scenes/table';
import type { PreviewFacts, PreviewView } from './settings';
import { lineQuad, solidQuad } from './solids';
import type { FilledBox, StraightLine } from './stage';
import { type PreviewFonts, stageContextOf } from './stage-context';
import { type Canvas, sourceOf, textLayers } from './text-layers';
import { FIT, textStage } from './text-stage';

/** The view's size, with a side of `FIT` replaced by what its content needs. */
export function fittedSize(view: PreviewView, fonts: PreviewFonts): Size {
  const context = stageContextOf(view, fonts);
  const { scene } = view.settings;
  const stage =
    scene === 'text' ? textStage(context) : { ...SCENES[scene](context), contentWidthPx: 1 };
  return {
    width: view.width === FIT ? Math.max(1, stage.contentWidthPx) : view.width,
    height: view.height === FIT ? Math.max(1, stage.contentHeightPx) : view.height,
  };
}

/** Sets the text, and rasterises the glyphs in view that the cache lacks. */
export function buildScene(view: PreviewView, fonts: PreviewFonts, cache: RasterCache): Picture {
  const { mode, scrollTopPx } = view;
  const context = stageContextOf(view, fonts);
  const { settings } = context;
  const stage = (settings.scene === 'text' ? textStage : SCENES[settings.scene])(context);
  const { width, height } =
    view.width === FIT || view.height === FIT ? fittedSize(view, fonts) : view;
  const box = wholeBox({ width, height });
  const background = parseColor(stage.background ?? settings.background);
  const canvas: Canvas = {
    ...{ settings, mode, box, scrollTopPx, background, fonts, cache },
    ...{ rasters: new Map(), letters: [], msdfErrors: new Map() },
  };

  const layers: Layer[] = [];
  const standIns = { fallback: new Set<number>(), missing: new Set<number>() };
  let shapes: Quad[] | undefined;
  for (const item of stage.items.toReversed()) {
    if (item.kind === 'text') {
      const text = context.measure(item);
      for (const glyph of text.glyphs) {
        const source = sourceOf(glyph);
        if (source !== 'own') standIns[source].add(glyph.codePoint);
      }
      layers.push(...textLayers(item, text, canvas).filter(({ quads }) => quads.length > 0));
      shapes = undefined;
      continue;
    }
    const quad = shapeQuad(item, scrollTopPx);
    if (isEmpty(boxOfQuad(quad, box))) continue;
    if (!shapes) layers.push({ blend: 'behind', clip: box, quads: (shapes = []) });
    shapes.push(quad);
  }

  const ascending = (codePoints: Set<number>): number[] => [...codePoints].sort((a, b) => a - b);
  const facts: PreviewFacts = {
    contentHeightPx: stage.contentHeightPx,
    zoom: context.isPixelFont
      ? context.shownSizePx(settings.sizePx) / context.metrics.unitsPerEm
      : null,
    fallbackCodePoints: ascending(standIns.fallback),
    missingCodePoints: ascending(standIns.missing),
    msdfError: worstOf(canvas.msdfErrors),
    problem: null,
  };
  const { letters, rasters } = canvas;
  return { scene: { width, height, layers, background, letters, facts }, rasters };
}

function shapeQuad(shape: FilledBox | StraightLine, scrollTopPx: number): Quad {
  if (shape.kind === 'line') return lineQuad(shape, scrollTopPx);
  const { box, color } = shape;
  return solidQuad({ x: box.left, y: box.top - scrollTopPx }, box, 0, parseColor(color));
}

function worstOf(errors: ReadonlyMap<number, number>): PreviewFacts['msdfError'] {
  if (errors.size === 0) return null;
  const [worstCodePoint, worst] = [...errors].reduce((a, b) => (b[1] > a[1] ? b : a));
  return { worst, worstCodePoint };
}
