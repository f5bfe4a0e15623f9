import { isFontFile } from '../backend/fonts/is-font-file';
import type { OutlineFontOptions } from '../backend/fonts/load';
import { loadProject } from '../backend/project/load';
import { FontDocument } from '../core/document/document';
import type { Font } from '../core/font/font';
import { PixelFont } from '../core/font/pixel-font';
import type { ImportOptions } from '../core/import/options';
import { type Problem, runCheck } from '../core/problems/problem';
import { findSheetProblems } from '../core/problems/sheet-problems';

export interface Source {
  readonly font: FontDocument;
  /** An error among them means that glyphs are missing from `font`. */
  readonly problems: readonly Problem[];
}

function importProblems(warnings: readonly string[]): Problem[] {
  return warnings.map((message) => ({ severity: 'warning', kind: 'import', message }));
}

/** Reads a command's SOURCE argument as pixels: a project, or any file that can be imported. */
export async function loadSource(sourcePath: string, options?: ImportOptions): Promise<Source> {
  if (isFontFile(sourcePath)) {
    const { importFontFile } = await import('../backend/import/run');
    const { data, warnings } = await importFontFile(sourcePath, options);
    return { font: new FontDocument(data), problems: importProblems(warnings) };
  }
  const { font, fileProblems } = await loadProject(sourcePath);
  return { font, problems: [...fileProblems, ...runCheck(findSheetProblems, font)] };
}

/** For commands that only read glyphs, so that an outline font can stay one. */
export async function loadAnyFont(
  sourcePath: string,
  options?: OutlineFontOptions,
): Promise<{ font: Font; problems: readonly Problem[] }> {
  if (isFontFile(sourcePath)) {
    const { openFontFile } = await import('../backend/fonts/font-file');
    const { font, warnings } = await openFontFile(sourcePath, options);
    return { font, problems: importProblems(warnings) };
  }
  const { font, problems } = await loadSource(sourcePath);
  return { font: new PixelFont(font), problems };
}
