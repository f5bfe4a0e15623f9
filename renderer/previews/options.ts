// What the panel's controls hold. The values are flat, so that each is restored or refused alone,
// and an effect that is turned off keeps its numbers.
import { MAX_SAMPLE_LENGTH } from '../../core/preview/limits';
import {
  DEFAULT_PREVIEW_SETTINGS as USUAL,
  PREVIEW_MODES,
  SETTING_RANGES,
  type PixelStyle,
  type PreviewMode,
  type SceneName,
} from '../../core/preview/settings';
import { clamp } from '../../core/raster/raster';
import type { TypesetOptions } from '../../core/text/types';
import { DEFAULT_SAMPLE } from './samples';

export type ModeChoice = PreviewMode | 'all';
export const MODE_CHOICES: readonly ModeChoice[] = ['all', ...PREVIEW_MODES];

type Layout = Required<TypesetOptions>;

/** Lengths are CSS pixels. */
export const DEFAULT_OPTIONS = {
  text: DEFAULT_SAMPLE,
  sizePx: USUAL.sizePx,
  scene: 'text' as SceneName,
  textMode: 'all' as ModeChoice,
  terminalMode: 'pixel' as ModeChoice,
  mapMode: 'sdf' as ModeChoice,
  mapZoom: USUAL.mapZoom,
  isWaterfall: false,

  color: USUAL.color,
  background: USUAL.background,
  hasGradient: false,
  gradientColor: '#f0a030',
  hasOutline: false,
  outlineColor: '#2f6fed',
  outlineWidthPx: 1.5,
  hasShadow: false,
  shadowColor: '#c2410c',
  shadowXPx: 2,
  shadowYPx: 2,
  shadowBlurPx: 0,
  rotationDegrees: 0,

  align: 'start' as Layout['align'],
  verticalAnchor: 'top' as Layout['verticalAnchor'],
  whiteSpace: 'pre-wrap' as Layout['whiteSpace'],
  elide: 'none' as Layout['elide'],
  direction: 'auto' as Layout['direction'],
  /** 0 is no limit. */
  maxLines: 0,
  letterSpacingPx: 0,
  lineHeight: 1,
  tabSize: 4,
  kerning: true,
  markup: false,

  isClipped: false,
  clipLeftPx: 6,
  clipTopPx: 6,
  clipWidthPx: 140,
  clipHeightPx: 52,

  sdfThreshold: USUAL.sdfThreshold,
  sdfSmoothing: USUAL.sdfSmoothing,
  showsField: false,
  pixelStyle: 'square' as PixelStyle,
  inkBoxes: false,
  logicalBoxes: false,
  lineMetrics: false,

  /** Empty if no font is shown beside ours. */
  comparedPath: '',
  fallback: 'default' as 'default' | 'none' | 'file',
  fallbackPath: '',
  marksFallback: true,
};

export type Options = typeof DEFAULT_OPTIONS;
export type OptionName = keyof Options;
export type NameOf<Value> = {
  [Name in OptionName]: Options[Name] extends Value ? Name : never;
}[OptionName];

export const RANGES: Record<NameOf<number>, readonly [min: number, max: number, step: number]> = {
  sizePx: [4, 128, 0.5],
  mapZoom: [...SETTING_RANGES.mapZoom, 0.05],
  outlineWidthPx: [0.5, 8, 0.5],
  shadowXPx: [-16, 16, 1],
  shadowYPx: [-16, 16, 1],
  shadowBlurPx: [0, 8, 0.5],
  rotationDegrees: [-180, 180, 1],
  maxLines: [0, 20, 1],
  letterSpacingPx: [-8, 32, 0.5],
  lineHeight: [0.5, 3, 0.05],
  tabSize: [1, 16, 1],
  clipLeftPx: [0, 400, 1],
  clipTopPx: [0, 400, 1],
  clipWidthPx: [1, 1600, 1],
  clipHeightPx: [1, 800, 1],
  sdfThreshold: [0.1, 0.9, 0.01],
  sdfSmoothing: [0, 8, 0.1],
};

export const MODE_LABELS: Record<ModeChoice, string> = {
  all: 'Side by side',
  pixel: 'Pixels',
  aa: 'Anti-aliased',
  sdf: 'SDF',
  msdf: 'MSDF',
};

/** The values that an option may take, with their labels. */
export const CHOICES = {
  scene: { text: 'Text', oled: 'OLED', terminal: 'Terminal', map: 'Map' },
  textMode: MODE_LABELS,
  terminalMode: MODE_LABELS,
  mapMode: MODE_LABELS,
  align: {
    start: 'By direction',
    left: 'Left',
    center: 'Centre',
    right: 'Right',
    justify: 'Justified',
  },
  verticalAnchor: {
    top: 'Top',
    baseline: 'First baseline',
    middle: 'Middle',
    lastBaseline: 'Last baseline',
    bottom: 'Bottom',
  },
  whiteSpace: {
    'pre-wrap': 'Wrap',
    normal: 'Wrap, join lines',
    pre: 'Do not wrap',
    nowrap: 'One line',
  },
  elide: { none: 'Never', left: 'Left', middle: 'Middle', right: 'Right' },
  direction: { auto: 'From the text', ltr: 'Left to right', rtl: 'Right to left' },
  pixelStyle: { square: 'Square', smooth: 'Smoothed', dots: 'Dots' },
  fallback: { default: 'Noto Sans Mono', none: 'None', file: 'A font file…' },
} satisfies { [Name in OptionName]?: Record<Options[Name] & string, string> };

const MAX_PATH_LENGTH = 4096;
const COLORS: readonly string[] = [
  'color',
  'background',
  'gradientColor',
  'outlineColor',
  'shadowColor',
];

function soundValue(name: OptionName, value: unknown): unknown {
  const usual = DEFAULT_OPTIONS[name];
  if (typeof value !== typeof usual || Number.isNaN(value)) return usual;
  if (typeof value === 'number') {
    const [min, max, step] = RANGES[name as NameOf<number>];
    return clamp(step === 1 ? Math.round(value) : value, min, max);
  }
  if (typeof value !== 'string') return value;
  if (name in CHOICES)
    return Object.hasOwn(CHOICES[name as keyof typeof CHOICES], value) ? value : usual;
  if (COLORS.includes(name)) return /^#[0-9a-f]{6}$/i.test(value) ? value.toLowerCase() : usual;
  if (name === 'text') return value.slice(0, MAX_SAMPLE_LENGTH);
  return value.includes('\0') || value.length > MAX_PATH_LENGTH ? usual : value;
}

/** Stored options may have been edited outside: each is brought into range, or to its default. */
export function soundOptions(stored: Partial<Record<OptionName, unknown>>): Options {
  const names = Object.keys(DEFAULT_OPTIONS) as OptionName[];
  return Object.fromEntries(names.map((name) => [name, soundValue(name, stored[name])])) as Options;
}
