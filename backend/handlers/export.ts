import path from 'node:path';
import type { Handlers } from '../../core/api/call';
import type {
  ExportChoices,
  ExportRecipe,
  ExportSource,
  ExportSummary,
  Verdict,
  exportCalls,
} from '../../core/api/export';
import type { FontData } from '../../core/document/document';
import { UserError, messageOf } from '../../core/errors';
import { runCheck } from '../../core/problems/problem';
import { findSheetProblems } from '../../core/problems/sheet-problems';
import { UNICODE_BLOCKS } from '../../core/unicode/blocks';
import { fontOptionsOf } from '../export/font-options';
import type { BuildJob, VerifyJob } from '../export/job';
import {
  type BuiltExport,
  byteLengthOf,
  writableFormat,
  writableFormats,
  writeExport,
} from '../export/run';
import { loadExportSource } from '../export/source';
import { type JobControls, runJob } from '../jobs/run-job';
import type { OpenProject } from '../open-project';
import type { Workspace } from '../workspace';

/** The font as it was when the export was asked for, since drawing goes on meanwhile. */
interface Snapshot {
  readonly font: FontData | ExportSource;
  readonly problems: readonly string[];
}

function snapshotOf({ font, fileProblems }: OpenProject, { source }: ExportRecipe): Snapshot {
  if (source) return { font: source, problems: [] };
  const problems = [...fileProblems, ...runCheck(findSheetProblems, font)];
  return { font: structuredClone(font.toData()), problems: problems.map(({ message }) => message) };
}

/** The files that an export reads, which may change at any time. */
function inputPathsOf({ source, subset, options }: ExportRecipe): string[] {
  const fontPaths = fontOptionsOf(options).map(([, fontPath]) => fontPath);
  return [source?.path, subset.textFile, ...fontPaths].filter((each) => each !== undefined);
}

function summaryOf(built: BuiltExport, { problems }: Snapshot): ExportSummary {
  return {
    byteLength: byteLengthOf(built),
    compiledByteLength: built.compiledByteLength,
    fileCount: built.files.length,
    glyphCount: built.codePoints.length - (built.omitted?.length ?? 0),
    warnings: [...built.warnings, ...problems],
  };
}

function blocksOf(codePoints: readonly number[]): ExportChoices['blocks'] {
  let next = 0;
  return UNICODE_BLOCKS.flatMap(({ name, first, last }) => {
    let glyphCount = 0;
    for (; codePoints[next] <= last; next++) if (codePoints[next] >= first) glyphCount++;
    return glyphCount > 0 ? { name, glyphCount } : [];
  });
}

export function exportHandlers(workspace: Workspace): Handlers<typeof exportCalls> {
  /** So that writing what has just been previewed does not build it again. */
  let last: { key: string; built: BuiltExport } | undefined;

  async function build(
    recipe: ExportRecipe,
    { font }: Snapshot,
    controls: JobControls,
  ): Promise<BuiltExport> {
    const { project } = workspace;
    // The whole .abf is kept compiled as the designer draws.
    if (
      recipe.formatId === 'abf' &&
      !recipe.source &&
      Object.keys({ ...recipe.subset, ...recipe.options }).length === 0
    ) {
      const codePoints = project.pixelFont.codePoints();
      const { bytes, warnings } = await project.compileAbf();
      return { files: [{ path: '', bytes }], warnings, codePoints, lacking: [] };
    }
    const key = JSON.stringify([project.id, project.stateId, recipe]);
    if (last?.key === key && inputPathsOf(recipe).length === 0) return last.built;
    const built = await runJob<BuildJob>('export', { ...recipe, font }, controls);
    last = { key, built };
    return built;
  }

  return {
    exportChoices: () => ({
      formats: writableFormats().map(
        ({ id, label, purpose, extensions: [extension], writing: { output, takes, options } }) => ({
          id,
          label,
          purpose,
          extension,
          output,
          takes,
          options,
        }),
      ),
      blocks: blocksOf(workspace.project.pixelFont.codePoints()),
    }),

    async describeExportSource({ path: sourcePath }) {
      const { font } = await loadExportSource(sourcePath);
      return { isPixelFont: font.isPixelFont, blocks: blocksOf(font.codePoints()) };
    },

    previewExport: ({ jobId, ...recipe }) =>
      workspace.jobs.track(jobId, async (controls) => {
        const snapshot = snapshotOf(workspace.project, recipe);
        return summaryOf(await build(recipe, snapshot, controls), snapshot);
      }),

    exportFont: ({ jobId, path: givenPath, ...recipe }) =>
      workspace.jobs.track(jobId, async (controls) => {
        const { project, exportTargets } = workspace;
        const outputPath = path.resolve(givenPath);
        const snapshot = snapshotOf(project, recipe);
        const built = await build(recipe, snapshot, controls);
        controls.signal.throwIfAborted();
        const sources = inputPathsOf(recipe).concat(exportTargets.filePath ?? []);
        writeExport(built, writableFormat(recipe.formatId), outputPath, sources);
        const storeFault = exportTargets.remember({ ...recipe, path: outputPath });
        workspace.publishStatus();
        const request = { ...recipe, font: snapshot.font, written: { built, path: outputPath } };
        const verdict = await runJob<VerifyJob>('export', request, {
          signal: controls.signal,
        }).catch((error: unknown): Verdict => ({
          outcome: 'unchecked',
          message: `Not read back. ${messageOf(error)}`,
        }));
        const summary = summaryOf(built, snapshot);
        return {
          ...summary,
          warnings: summary.warnings.concat(storeFault ?? []),
          path: outputPath,
          verdict,
        };
      }),

    exportTargets() {
      const listed = workspace.exportTargets.list();
      workspace.publishStatus();
      return listed;
    },

    forgetExportTarget(target) {
      const fault = workspace.exportTargets.forget(target);
      workspace.publishStatus();
      if (fault) throw new UserError(fault);
    },
  };
}
