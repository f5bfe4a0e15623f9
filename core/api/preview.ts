import { z } from 'zod';
import { COLOR_PATTERN } from '../preview/color';
import { MAX_SAMPLE_LENGTH, MAX_VIEWS, MAX_VIEW_SIDE_PX } from '../preview/limits';
import type { SceneRaster } from '../preview/scene';
import type { ScenePatch } from '../preview/scene-patch';
import {
  LAYOUT_CHOICES,
  MAX_WATERFALL_SIZES,
  PIXEL_STYLES,
  PREVIEW_MODES,
  type PreviewSettings,
  type PreviewView,
  SCENE_NAMES,
  SETTING_RANGES,
} from '../preview/settings';
import { pathSchema, returns } from './call';

function within(name: keyof typeof SETTING_RANGES): z.ZodNumber {
  const [least, most] = SETTING_RANGES[name];
  return z.number().min(least).max(most);
}

const sideSchema = z.int().min(1).max(MAX_VIEW_SIDE_PX);
const color = z.string().regex(COLOR_PATTERN);

const settingsSchema: z.ZodType<PreviewSettings> = z.object({
  text: z.string().max(MAX_SAMPLE_LENGTH),
  markup: z.boolean(),
  sizePx: within('sizePx'),
  waterfallSizesPx: z.array(within('sizePx')).max(MAX_WATERFALL_SIZES).nullable(),
  layout: z
    .object({
      maxWidthPx: z.number().min(1),
      maxLines: z.int().min(1),
      whiteSpace: z.enum(LAYOUT_CHOICES.whiteSpace),
      tabSize: within('tabSize'),
      letterSpacingPx: within('letterSpacingPx'),
      lineHeight: within('lineHeight'),
      kerning: z.boolean(),
      align: z.enum(LAYOUT_CHOICES.align),
      verticalAnchor: z.enum(LAYOUT_CHOICES.verticalAnchor),
      elide: z.enum(LAYOUT_CHOICES.elide),
      direction: z.enum(LAYOUT_CHOICES.direction),
    })
    .partial(),
  color,
  gradientColor: color.nullable(),
  background: color,
  outline: z.object({ widthPx: within('outlineWidthPx'), color }).nullable(),
  shadow: z
    .object({
      offsetXPx: within('shadowOffsetPx'),
      offsetYPx: within('shadowOffsetPx'),
      blurPx: within('shadowBlurPx'),
      color,
    })
    .nullable(),
  rotationDegrees: within('rotationDegrees'),
  clipBox: z
    .object({ left: z.number(), top: z.number(), width: z.number(), height: z.number() })
    .nullable(),
  sdfThreshold: within('sdfThreshold'),
  sdfSmoothing: within('sdfSmoothing'),
  showsField: z.boolean(),
  pixelStyle: z.enum(PIXEL_STYLES),
  overlays: z.object({
    inkBoxes: z.boolean(),
    logicalBoxes: z.boolean(),
    lineMetrics: z.boolean(),
  }),
  scene: z.enum(SCENE_NAMES),
  mapZoom: within('mapZoom'),
  fontPath: pathSchema.nullable(),
  fallback: z.union([z.enum(['default', 'none']), z.object({ path: pathSchema })]),
  marksFallback: z.boolean(),
});

const viewSchema: z.ZodType<PreviewView> = z.object({
  settings: settingsSchema,
  mode: z.enum(PREVIEW_MODES),
  pixelRatio: z.number().min(0.1).max(16),
  width: sideSchema,
  height: sideSchema,
  paddingPx: z.int().min(0).max(MAX_VIEW_SIDE_PX),
  scrollTopPx: z.int().min(0),
});

export interface PreviewFrame {
  readonly id: number;
  /** One for each view asked for, against the held frame's scene in the same place. */
  readonly patches: readonly ScenePatch[];
  /** What the scenes need besides the held frame's rasters. */
  readonly rasters: readonly SceneRaster[];
}

export const previewCalls = {
  /**
   * The window says which frame it holds, and gets the whole of the next unless that was the last
   * one made. So a reload or a lost answer cannot put the two out of step.
   */
  preview: returns<PreviewFrame>().given(
    z.object({ views: z.array(viewSchema).max(MAX_VIEWS), heldFrameId: z.int().nullable() }),
  ),
  /** Writes a view as a PNG, with whatever is scrolled out of it. */
  savePreview: returns().given(z.object({ view: viewSchema, path: pathSchema })),
};
