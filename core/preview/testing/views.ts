import type { Font } from '../../font/font';
import { LayoutCache } from '../../text/layout-cache';
import { DEFAULT_PREVIEW_SETTINGS, type PreviewSettings, type PreviewView } from '../settings';
import type { PreviewFonts } from '../stage-context';
import { FIT } from '../text-stage';

/** White on black and just the text's size, unless told otherwise. */
export function viewOf(
  settings: Partial<PreviewSettings>,
  view: Partial<PreviewView> = {},
): PreviewView {
  return {
    ...{ mode: 'pixel', pixelRatio: 1, width: FIT, height: FIT, paddingPx: 0, scrollTopPx: 0 },
    ...view,
    settings: { ...DEFAULT_PREVIEW_SETTINGS, background: '#000000', ...settings },
  };
}

/** A glyph's image is given as one row of alpha. */
export function fontsOf(...stack: Font[]): PreviewFonts {
  return {
    stack: () => stack,
    layouts: new LayoutCache(),
    alphaOf: ({ bytes }) => ({ width: bytes.length, height: 1, data: bytes }),
  };
}
