import { loadProject } from '../backend/project/load';
import type { FontDocument } from '../core/document/document';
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
