import { Previewer } from '../../backend/preview/previewer';
import { UserError } from '../../core/errors';
import {
  DEFAULT_PREVIEW_SETTINGS,
  type LayoutOptions,
  type OutlineEffect,
  type PixelStyle,
  type PreviewMode,
  type PreviewSettings,
  type SceneName,
  type ShadowEffect,
} from '../../core/preview/settings';
import { FIT } from '../../core/preview/text-stage';
import type { Rectangle } from '../../core/text/types';
import { formatCodePoint } from '../../core/unicode/code-point';
import { loadAnyFont } from '../source';
import { warn } from '../terminal';

type SameNamedLayout = Omit<LayoutOptions, 'maxWidthPx' | 'letterSpacingPx' | 'verticalAnchor'>;

export interface RenderOptions extends SameNamedLayout {
  readonly text: string;
  readonly output: string;
  readonly mode?: PreviewMode;
  readonly size?: number;
  readonly waterfall?: number[];
  readonly pixelStyle?: PixelStyle;
  readonly fallback?: string;
  readonly markFallback?: boolean;
  readonly markup?: boolean;
  readonly width?: number;
  readonly height?: number;
  readonly padding?: number;
  readonly anchor?: LayoutOptions['verticalAnchor'];
  readonly letterSpacing?: number;
  readonly color?: string;
  readonly gradient?: string;
  readonly background?: string;
  readonly outline?: OutlineEffect;
  readonly shadow?: ShadowEffect;
  readonly rotate?: number;
  readonly clip?: Rectangle;
  readonly threshold?: number;
  readonly smoothing?: number;
  readonly showField?: boolean;
  readonly overlay?: string[];
  readonly scene?: SceneName;
  readonly mapZoom?: number;
}

const OUTLINE_FONT_SIZE_PX = 32;
const SCENE_VIEW = { width: 660, height: 400, paddingPx: 8 };
const TEXT_VIEW = { width: FIT, height: FIT, paddingPx: 0 };
const MAX_NAMED_CHARACTERS = 12;

export async function render(sourcePath: string, options: RenderOptions): Promise<void> {
  const { font, problems } = await loadAnyFont(sourcePath);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new UserError(errors.map(({ message }) => message).join('\n'));

  const { isPixelFont, metrics } = font;
  const sizePx = options.size ?? (isPixelFont ? metrics.unitsPerEm : OUTLINE_FONT_SIZE_PX);
  const settings = settingsOf(options, sizePx);
  const usual = settings.scene === 'text' ? TEXT_VIEW : SCENE_VIEW;
  const view = {
    settings,
    mode: options.mode ?? (isPixelFont ? 'pixel' : 'aa'),
    pixelRatio: 1,
    width: options.width ?? usual.width,
    height: options.height ?? usual.height,
    paddingPx: options.padding ?? usual.paddingPx,
    scrollTopPx: 0,
  };
  const facts = await new Previewer().savePng(font, view, options.output);

  const shownPx = facts.zoom === null ? sizePx : facts.zoom * metrics.unitsPerEm;
  if (view.mode === 'pixel' && Math.abs(shownPx - sizePx) > 1e-6) {
    warn(`Pixel mode draws at a whole zoom, so the size is ${shownPx}, not ${sizePx}.`);
  }
  const { fallbackCodePoints, missingCodePoints } = facts;
  if (fallbackCodePoints.length > 0) {
    warn(`${sourcePath} lacks ${named(fallbackCodePoints)}: drawn from the fallback font.`);
  }
  if (missingCodePoints.length > 0) {
    warn(`${sourcePath} lacks ${named(missingCodePoints)}: drawn as a box.`);
  }
}

function settingsOf(options: RenderOptions, sizePx: number): PreviewSettings {
  const usual = DEFAULT_PREVIEW_SETTINGS;
  const { maxLines, whiteSpace, tabSize, lineHeight, kerning, align, elide, direction } = options;
  const { fallback = 'default', overlay = [] } = options;
  return {
    text: options.text,
    markup: options.markup ?? false,
    sizePx,
    waterfallSizesPx: options.waterfall ?? null,
    layout: {
      ...{ maxLines, whiteSpace, tabSize, lineHeight, kerning, align, elide, direction },
      letterSpacingPx: options.letterSpacing,
      verticalAnchor: options.anchor,
    },
    color: options.color ?? '#ffffff',
    gradientColor: options.gradient ?? null,
    background: options.background ?? '#000000',
    outline: options.outline ?? null,
    shadow: options.shadow ?? null,
    rotationDegrees: options.rotate ?? 0,
    clipBox: options.clip ?? null,
    sdfThreshold: options.threshold ?? usual.sdfThreshold,
    sdfSmoothing: options.smoothing ?? usual.sdfSmoothing,
    showsField: options.showField ?? false,
    pixelStyle: options.pixelStyle ?? usual.pixelStyle,
    overlays: {
      inkBoxes: overlay.includes('ink'),
      logicalBoxes: overlay.includes('logical'),
      lineMetrics: overlay.includes('lines'),
    },
    scene: options.scene ?? usual.scene,
    mapZoom: options.mapZoom ?? usual.mapZoom,
    fontPath: null,
    fallback: fallback === 'default' || fallback === 'none' ? fallback : { path: fallback },
    marksFallback: options.markFallback ?? false,
  };
}

function named(codePoints: readonly number[]): string {
  const names = codePoints.slice(0, MAX_NAMED_CHARACTERS).map(formatCodePoint).join(', ');
  const rest = codePoints.length - MAX_NAMED_CHARACTERS;
  return rest > 0 ? `${names} and ${rest} more` : names;
}
