import type { Bitmap } from '../bitmap';
import type { Font, GlyphImage } from '../font/font';
import type { LayoutCache } from '../text/layout-cache';
import { parseMarkup } from '../text/markup';
import type { FontStack } from '../text/types';
import { MAX_VIEW_TEXT_SIZE_PX } from './limits';
import type { PreviewSettings, PreviewView } from './settings';
import type { StageContext, TextToSet } from './stage';

export interface PreviewFonts {
  readonly stack: FontStack;
  readonly layouts: LayoutCache;
  /** Decodes a glyph's PNG image. */
  alphaOf(image: GlyphImage): Bitmap;
}

/** Bounds the raster of a very wide, flat cell. */
const MAX_ADVANCE_PX = 2048;

export function stageContextOf(view: PreviewView, fonts: PreviewFonts): StageContext {
  const { mode, width, height, pixelRatio, paddingPx } = view;
  const settings = inDevicePixels(view.settings, pixelRatio);
  const [font] = fonts.stack('regular');
  const spans = (settings.markup ? parseMarkup(settings.text) : [{ text: settings.text }]).map(
    (span) =>
      'sizePx' in span && span.sizePx ? { ...span, sizePx: span.sizePx * pixelRatio } : span,
  );
  const modeDotPx = mode === 'pixel' ? 1 : undefined;
  const measure: StageContext['measure'] = ({ spans, options, dotPx = modeDotPx }: TextToSet) => {
    const shown = (sizePx: number): number => shownSizePx(font, sizePx, dotPx);
    const spacingPx = options.letterSpacingPx ?? 0;
    return fonts.layouts.typeset(
      spans.map((span) => (span.sizePx ? { ...span, sizePx: shown(span.sizePx) } : span)),
      fonts.stack,
      {
        ...options,
        sizePx: shown(options.sizePx),
        letterSpacingPx: dotPx ? Math.round(spacingPx / dotPx) * dotPx : spacingPx,
        snapPx: options.snapPx ?? dotPx,
      },
    );
  };
  return {
    width,
    height,
    settings,
    spans,
    pixelRatio,
    paddingPx,
    metrics: font.metrics,
    isPixelFont: font.isPixelFont,
    isOneBit: mode === 'pixel',
    shownSizePx: (sizePx) => shownSizePx(font, sizePx, modeDotPx),
    measure,
  };
}

/** On a grid of dots, each of a pixel font's pixels is a whole number of them. */
function shownSizePx(font: Font, sizePx: number, dotPx: number | undefined): number {
  const boundedPx = Math.min(sizePx, MAX_VIEW_TEXT_SIZE_PX);
  if (!font.isPixelFont) return boundedPx;
  const { unitsPerEm, maxAdvance } = font.metrics;
  const fittedPx = Math.min(boundedPx, (MAX_ADVANCE_PX / maxAdvance) * unitsPerEm);
  return dotPx ? wholeZoom(fittedPx / dotPx, unitsPerEm) * unitsPerEm * dotPx : fittedPx;
}

export function wholeZoom(sizePx: number, unitsPerEm: number): number {
  return Math.max(1, Math.round(sizePx / unitsPerEm));
}

function inDevicePixels(settings: PreviewSettings, ratio: number): PreviewSettings {
  const { layout, outline, shadow, clipBox } = settings;
  return {
    ...settings,
    sizePx: settings.sizePx * ratio,
    waterfallSizesPx: settings.waterfallSizesPx?.map((sizePx) => sizePx * ratio) ?? null,
    layout: {
      ...layout,
      maxWidthPx: layout.maxWidthPx && layout.maxWidthPx * ratio,
      letterSpacingPx: layout.letterSpacingPx && layout.letterSpacingPx * ratio,
    },
    outline: outline && { ...outline, widthPx: outline.widthPx * ratio },
    shadow: shadow && {
      ...shadow,
      offsetXPx: shadow.offsetXPx * ratio,
      offsetYPx: shadow.offsetYPx * ratio,
      blurPx: shadow.blurPx * ratio,
    },
    clipBox: clipBox && {
      left: clipBox.left * ratio,
      top: clipBox.top * ratio,
      width: clipBox.width * ratio,
      height: clipBox.height * ratio,
    },
  };
}
