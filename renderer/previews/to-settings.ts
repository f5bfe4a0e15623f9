import type { PreviewSettings, SceneName } from '../../core/preview/settings';
import { DEFAULT_OPTIONS, type OptionName, type Options } from './options';

const WATERFALL_SIZES_PX = [8, 10, 12, 14, 16, 18, 21, 24, 30, 36, 48, 60, 72];

const EVERYWHERE: readonly OptionName[] = [
  'scene',
  'comparedPath',
  'fallback',
  'fallbackPath',
  'marksFallback',
];
const RASTERISING: readonly OptionName[] = [
  'sizePx',
  'sdfThreshold',
  'sdfSmoothing',
  'showsField',
  'pixelStyle',
  'inkBoxes',
  'logicalBoxes',
  'lineMetrics',
];

const HEEDED: Record<Exclude<SceneName, 'text'>, readonly OptionName[]> = {
  oled: [
    'text',
    'markup',
    'align',
    'whiteSpace',
    'elide',
    'direction',
    'maxLines',
    'letterSpacingPx',
    'lineHeight',
    'tabSize',
    'kerning',
  ],
  terminal: [...RASTERISING, 'text', 'markup', 'lineHeight', 'tabSize'],
  map: [
    ...RASTERISING,
    'mapZoom',
    'hasOutline',
    'outlineColor',
    'outlineWidthPx',
    'hasShadow',
    'shadowColor',
    'shadowXPx',
    'shadowYPx',
    'shadowBlurPx',
    'letterSpacingPx',
    'kerning',
  ],
};

/** Whether an option changes the scene that is shown. The control of one that does not is disabled. */
export function isHeeded(
  name: OptionName,
  { scene, isWaterfall }: Pick<Options, 'scene' | 'isWaterfall'>,
): boolean {
  if (scene === 'text') return name !== 'mapZoom' && !(name === 'sizePx' && isWaterfall);
  return EVERYWHERE.includes(name) || HEEDED[scene].includes(name);
}

/** For the open font. */
export function toSettings(chosen: Options): PreviewSettings {
  const heeded = Object.entries(chosen).filter(([name]) => isHeeded(name as OptionName, chosen));
  const options: Options = { ...DEFAULT_OPTIONS, ...Object.fromEntries(heeded) };
  const { align, verticalAnchor, whiteSpace, elide, direction, maxLines } = options;
  const { letterSpacingPx, lineHeight, tabSize, kerning, fallback, fallbackPath } = options;
  const { inkBoxes, logicalBoxes, lineMetrics } = options;
  // Wrapped text never overflows, so there would be nothing to elide without a limit.
  const isWrapped = whiteSpace === 'pre-wrap' || whiteSpace === 'normal';
  const lineLimit = maxLines || (elide !== 'none' && isWrapped ? 1 : 0);
  return {
    text: options.text,
    markup: options.markup,
    sizePx: options.sizePx,
    waterfallSizesPx: options.isWaterfall ? WATERFALL_SIZES_PX : null,
    layout: {
      align,
      verticalAnchor,
      whiteSpace,
      elide,
      direction,
      letterSpacingPx,
      lineHeight,
      tabSize,
      kerning,
      ...(lineLimit > 0 && { maxLines: lineLimit }),
    },
    color: options.color,
    gradientColor: options.hasGradient ? options.gradientColor : null,
    background: options.background,
    outline: options.hasOutline
      ? { widthPx: options.outlineWidthPx, color: options.outlineColor }
      : null,
    shadow: options.hasShadow
      ? {
          offsetXPx: options.shadowXPx,
          offsetYPx: options.shadowYPx,
          blurPx: options.shadowBlurPx,
          color: options.shadowColor,
        }
      : null,
    rotationDegrees: options.rotationDegrees,
    clipBox: options.isClipped
      ? {
          left: options.clipLeftPx,
          top: options.clipTopPx,
          width: options.clipWidthPx,
          height: options.clipHeightPx,
        }
      : null,
    sdfThreshold: options.sdfThreshold,
    sdfSmoothing: options.sdfSmoothing,
    showsField: options.showsField,
    pixelStyle: options.pixelStyle,
    overlays: { inkBoxes, logicalBoxes, lineMetrics },
    scene: options.scene,
    mapZoom: options.mapZoom,
    fontPath: null,
    fallback: fallback !== 'file' ? fallback : fallbackPath ? { path: fallbackPath } : 'default',
    marksFallback: options.marksFallback,
  };
}
