import { z } from 'zod';
import { cellSizeSchema, codePointSchema } from '../document/schemas';
import { ANY_INK, MAX_GRID_SPACING_PX } from '../formats/grid/settings';
import type { ImportPreview } from '../import/preview';
import { MAX_CELL_SIDE_PX } from '../limits';
import { nothing, pathSchema, returns } from './call';
import { jobIdSchema } from './jobs';
import type { OpenedProject } from './project';

const spacingSchema = z.int().min(0).max(MAX_GRID_SPACING_PX);
const pointSchema = z.object({ x: spacingSchema, y: spacingSchema });

const gridSchema = z.object({
  cellSize: cellSizeSchema,
  margin: pointSchema,
  gap: pointSchema,
  ink: z.literal(ANY_INK).or(z.string().regex(/^#[\da-f]{6}$/i)),
  order: z.discriminatedUnion('kind', [
    z.object({ kind: z.literal('from'), firstCodePoint: codePointSchema }),
    z.object({ kind: z.literal('list'), characters: z.string() }),
    z.object({ kind: z.literal('cp437') }),
  ]),
});

const optionsSchema = z.object({
  sizePx: z.number().min(1).max(MAX_CELL_SIDE_PX),
  threshold: z.number().positive().max(1),
  charset: z.string().max(100),
  cellSize: cellSizeSchema,
  grid: gridSchema.partial(),
});

export const importCalls = {
  /** Whether a path is to be imported rather than opened. */
  isFontFile: returns<boolean>().given(z.object({ path: pathSchema })),
  /** Leaves the open project alone. */
  previewImport: returns<ImportPreview>().given(
    z.object({ jobId: jobIdSchema, path: pathSchema, options: optionsSchema.partial() }),
  ),
  /** Opens the last preview, named by its job, as untitled and unsaved. It drops unsaved work: the window asks first. */
  openImported: returns<OpenedProject>().given(z.object({ previewId: jobIdSchema })),
  /** Lets go of the last preview. */
  endImport: returns().given(nothing),
};
