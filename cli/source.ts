import type { OutlineFontOptions } from '../backend/fonts/load';
import { loadProject } from '../backend/project/load';
import { isFontFile } from '../backend/fonts/is-font-file';
import type { FontDocument } from '../core/document/document';
import type { Font } from '../core/font/font';
import { PixelFont } from '../core/font/pixel-font';
import { type Problem, runCheck } from '../core/problems/problem';
import { findSheetProblems } from '../core/problems/sheet-problems';

export interface Source {
  readonly font: FontDocument;
  /** An error among them means that glyphs are missing from `font`. */
  readonly problems: readonly Problem[];
}

/** Reads a command's SOURCE argument. */
export async function loadSource(sourcePath: string): Promise<Source> {
  const { font, fileProblems } = await loadProject(sourcePath);
  return { font, problems: [...fileProblems, ...runCheck(findSheetProblems, font)] };
}

/** For commands that only read glyphs: a project, an `.abf` or an outline font. */
export async function loadAnyFont(
  sourcePath: string,
  options?: OutlineFontOptions,
): Promise<{ font: Font; problems: readonly Problem[] }> {
  if (isFontFile(sourcePath)) {
    const { loadFontFile } = await import('../backend/fonts/font-file');
    return { font: await loadFontFile(sourcePath, options), problems: [] };
  }
  const { font, problems } = await loadSource(sourcePath);
  return { font: new PixelFont(font), problems };
}
