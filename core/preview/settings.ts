// Everything that a preview can be asked, as plain data. Lengths are CSS pixels in the window and
// the picture's own pixels in `inkgrid render`. A colour is `#rrggbb` or `#rrggbbaa`.
import { PIXEL_STYLES, type PixelStyle } from '../font/pixel-styles';
import type { Rectangle, TypesetOptions } from '../text/types';

export const PREVIEW_MODES = ['pixel', 'aa', 'sdf', 'msdf'] as const;
export type PreviewMode = (typeof PREVIEW_MODES)[number];

export const SCENE_NAMES = ['text', 'oled', 'terminal', 'map'] as const;
export type SceneName = (typeof SCENE_NAMES)[number];

export { PIXEL_STYLES, type PixelStyle };

export type LayoutOptions = Omit<TypesetOptions, 'sizePx' | 'snapPx'>;

export const LAYOUT_CHOICES = {
  whiteSpace: ['normal', 'pre-wrap', 'pre', 'nowrap'],
  align: ['start', 'left', 'center', 'right', 'justify'],
  verticalAnchor: ['top', 'baseline', 'middle', 'lastBaseline', 'bottom'],
  elide: ['none', 'left', 'middle', 'right'],
  direction: ['auto', 'ltr', 'rtl'],
} as const;

export interface OutlineEffect {
  readonly widthPx: number;
  readonly color: string;
}

export interface ShadowEffect {
  readonly offsetXPx: number;
  readonly offsetYPx: number;
  readonly blurPx: number;
  readonly color: string;
}

export interface TextStyle {
  readonly color: string;
  /** Each line fades from `color` at its top to this at its bottom. */
  readonly gradientColor: string | null;
  readonly outline: OutlineEffect | null;
  readonly shadow: ShadowEffect | null;
  /** Clockwise, about the middle of the text's box. */
  readonly rotationDegrees: number;
}

export interface Overlays {
  readonly inkBoxes: boolean;
  readonly logicalBoxes: boolean;
  readonly lineMetrics: boolean;
}

/** The mode is given beside these, since one set of settings is shown in several modes. */
export interface PreviewSettings extends TextStyle {
  readonly text: string;
  /** Whether tags in the text style it. */
  readonly markup: boolean;
  readonly sizePx: number;
  /** Shows the text once at each of these sizes instead. */
  readonly waterfallSizesPx: readonly number[] | null;
  /** Without `maxWidthPx`, the text's box is as wide as the view. */
  readonly layout: LayoutOptions;
  readonly background: string;
  /** From the top left corner of the text's box. It does not turn with the text. */
  readonly clipBox: Rectangle | null;
  /** Where a field's edge lies: 0.5 is on the outline, less is bolder and more is thinner. */
  readonly sdfThreshold: number;
  /** How many screen pixels a field's edge fades over. 0 is a hard edge. */
  readonly sdfSmoothing: number;
  /** Shows a distance field's values instead of the shape that they describe. */
  readonly showsField: boolean;
  readonly pixelStyle: PixelStyle;
  readonly overlays: Overlays;
  readonly scene: SceneName;
  /** For the map scene, which gives it its meaning. */
  readonly mapZoom: number;
  /** A font file or project to show instead of the open font. */
  readonly fontPath: string | null;
  readonly fallback: 'default' | 'none' | { readonly path: string };
  /** Whether fallback and missing glyphs get colours of their own. */
  readonly marksFallback: boolean;
}

export const DEFAULT_PREVIEW_SETTINGS: PreviewSettings = {
  text: '',
  markup: false,
  // Not a multiple of a common cell height, so that the modes differ at first sight.
  sizePx: 21,
  waterfallSizesPx: null,
  layout: {},
  color: '#ffffff',
  gradientColor: null,
  background: '#0b0c0e',
  outline: null,
  shadow: null,
  rotationDegrees: 0,
  clipBox: null,
  sdfThreshold: 0.5,
  sdfSmoothing: 1,
  showsField: false,
  pixelStyle: 'square',
  overlays: { inkBoxes: false, logicalBoxes: false, lineMetrics: false },
  scene: 'text',
  mapZoom: 1,
  fontPath: null,
  fallback: 'default',
  marksFallback: true,
};

/** The least and the most that the backend accepts. */
export const SETTING_RANGES = {
  sizePx: [1, 1024],
  outlineWidthPx: [0, 32],
  shadowOffsetPx: [-256, 256],
  shadowBlurPx: [0, 32],
  rotationDegrees: [-360, 360],
  sdfThreshold: [0, 1],
  sdfSmoothing: [0, 16],
  letterSpacingPx: [-256, 256],
  lineHeight: [0.1, 10],
  tabSize: [0, 64],
  mapZoom: [0, 4],
} as const;
export const MAX_WATERFALL_SIZES = 32;

/** One picture: settings, and a window on what they show. */
export interface PreviewView {
  readonly settings: PreviewSettings;
  readonly mode: PreviewMode;
  /** Device pixels to a pixel of the settings. The lengths below are device pixels. */
  readonly pixelRatio: number;
  readonly width: number;
  readonly height: number;
  readonly paddingPx: number;
  readonly scrollTopPx: number;
}

/** What a picture has to say about itself. */
export interface PreviewFacts {
  /** In device pixels, in or out of the view. */
  readonly contentHeightPx: number;
  /** Device pixels to a font pixel at `sizePx`; null for an outline font. */
  readonly zoom: number | null;
  readonly fallbackCodePoints: readonly number[];
  readonly missingCodePoints: readonly number[];
  /** In MSDF mode: the glyph in view whose field gets the greatest share (0 to 1) of its area wrong. */
  readonly msdfError: { readonly worst: number; readonly worstCodePoint: number } | null;
  /** Why the font or the fallback asked for cannot be shown, as a sentence. */
  readonly problem: string | null;
}
