import { z } from 'zod';
import { MAX_SAMPLE_LENGTH, MAX_VIEW_SIDE_PX, MAX_VIEW_TEXT_SIZE_PX } from '../preview/limits';
import type { CachedRaster } from '../preview/raster-cache';
import { PREVIEW_MODES, type Scene } from '../preview/scene';
import { returns } from './call';

const sideSchema = z.int().min(1).max(MAX_VIEW_SIDE_PX);

const viewSchema = z.object({
  mode: z.enum(PREVIEW_MODES),
  width: sideSchema,
  height: sideSchema,
  sizePx: z.number().min(1).max(MAX_VIEW_TEXT_SIZE_PX),
  paddingPx: z.int().min(0).max(MAX_VIEW_SIDE_PX),
  scrollTopPx: z.int().min(0),
});

export interface PreviewFrame {
  /** One for each view asked for. */
  readonly scenes: readonly Scene[];
  /** What the scenes need besides the rasters held. */
  readonly rasters: readonly CachedRaster[];
}

export const previewCalls = {
  /** The window says what it holds, so a reload or a lost answer cannot put the two out of step. */
  preview: returns<PreviewFrame>().given(
    z.object({
      text: z.string().max(MAX_SAMPLE_LENGTH),
      views: z.array(viewSchema).max(8),
      heldRasterIds: z.array(z.int()),
    }),
  ),
};
