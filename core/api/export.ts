import { z } from 'zod';
import type { FormatOption } from '../formats/entry';
import { nothing, pathSchema, returns } from './call';
import { jobIdSchema } from './jobs';

/** The characters that its parts name between them. With no part, the whole font. */
export const subsetSchema = z.object({
  /** "20-7E, A0-FF" */
  ranges: z.string().max(100_000).optional(),
  /** By their Unicode names. */
  blocks: z.array(z.string()).max(1000).optional(),
  /** Read again at each export, so that the font follows the text. */
  textFile: pathSchema.optional(),
  encoding: z.string().optional(),
});
export type Subset = z.infer<typeof subsetSchema>;

/** A font file to export in place of the project. It is read again at each export. */
const exportSourceSchema = z.object({
  path: pathSchema,
  /** For an outline font, if the format holds pixels. */
  sizePx: z.number().positive().optional(),
});
export type ExportSource = z.infer<typeof exportSourceSchema>;

export const exportRecipeSchema = z.object({
  source: exportSourceSchema.optional(),
  formatId: z.string().max(100),
  subset: subsetSchema.default({}),
  options: z.record(z.string(), z.union([z.string(), z.number(), z.boolean()])).default({}),
});
export type ExportRecipe = z.infer<typeof exportRecipeSchema>;

export const exportTargetSchema = exportRecipeSchema.extend({ path: pathSchema });
export type ExportTarget = z.infer<typeof exportTargetSchema>;

export interface ListedTarget extends ExportTarget {
  /** Where the path leads once links are followed. */
  readonly realPath: string;
  /** Whether this user has exported this project there. If not, the window asks before it does. */
  readonly isApproved: boolean;
}

/** An entry of the format table without its code. */
export interface FormatChoice {
  readonly id: string;
  readonly label: string;
  readonly purpose: string;
  readonly extension: string;
  readonly output: 'file' | 'folder';
  readonly takes: 'pixels' | 'any';
  readonly options: readonly FormatOption[];
}

export interface ExportChoices {
  readonly formats: readonly FormatChoice[];
  /** Those in which the font has glyphs. */
  readonly blocks: readonly { readonly name: string; readonly glyphCount: number }[];
}

export interface SourceFacts extends Pick<ExportChoices, 'blocks'> {
  readonly isPixelFont: boolean;
}

export interface ExportSummary {
  readonly byteLength: number;
  /** For source code: what the font's tables take once compiled. */
  readonly compiledByteLength?: number;
  readonly fileCount: number;
  readonly glyphCount: number;
  readonly warnings: readonly string[];
}

export interface Verdict {
  /** `unchecked`: we have no reader for this format, or the source has no pixels to compare. */
  readonly outcome: 'matches' | 'differs' | 'unchecked';
  readonly message: string;
}

export interface ExportResult extends ExportSummary {
  readonly path: string;
  readonly verdict: Verdict;
}

export const exportCalls = {
  exportChoices: returns<ExportChoices>().given(nothing),
  describeExportSource: returns<SourceFacts>().given(exportSourceSchema.pick({ path: true })),
  /** Builds the export in memory. */
  previewExport: returns<ExportSummary>().given(exportRecipeSchema.extend({ jobId: jobIdSchema })),
  /** Writes it, reads it back, and remembers the target as an approved one. */
  exportFont: returns<ExportResult>().given(exportTargetSchema.extend({ jobId: jobIdSchema })),
  /** Oldest first. `fault` is why the project's list cannot be read. */
  exportTargets: returns<{ targets: readonly ListedTarget[]; fault?: string }>().given(nothing),
  /** The exported files stay. */
  forgetExportTarget: returns().given(exportTargetSchema.pick({ formatId: true, path: true })),
};
