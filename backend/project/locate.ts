import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../core/errors';
import { parseSheetFileName, resemblesSheetFileName } from '../../core/sheets/file-name';
import { attempt } from '../files';

export const FONT_JSON = 'font.json';
const SOURCE_FOLDER = 'src';

export interface ProjectLocation {
  /** What the designer thinks of as the project; it gives the default name. */
  readonly folder: string;
  /** The same folder, or its `src`. */
  readonly sheetFolder: string;
  readonly fontJsonPath: string;
}

function isSheetName(name: string): boolean {
  return parseSheetFileName(name) !== undefined;
}

function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(folder);
  } catch {
    return [];
  }
}

/** In any letter case, so that a project reads the same on every file system. */
function findFontJson(folder: string): string | undefined {
  const names = namesIn(folder).filter((name) => name.toLowerCase() === FONT_JSON);
  const name = names.includes(FONT_JSON) ? FONT_JSON : names.at(0);
  return name && path.join(folder, name);
}

export function sheetFolderCandidates(folder: string): string[] {
  return [folder, path.join(folder, SOURCE_FOLDER)];
}

/** Where a folder keeps its sheets, if it is a project. */
export function findSheetFolder(folder: string): string | undefined {
  const candidates = sheetFolderCandidates(folder);
  return (
    candidates.find((each) => namesIn(each).some(isSheetName)) ?? candidates.find(findFontJson)
  );
}

export function locationOf(sheetFolder: string): ProjectLocation {
  const folder =
    path.basename(sheetFolder) === SOURCE_FOLDER ? path.dirname(sheetFolder) : sheetFolder;
  const fontJsonPath =
    findFontJson(sheetFolder) ?? findFontJson(folder) ?? path.join(sheetFolder, FONT_JSON);
  return { folder, sheetFolder, fontJsonPath };
}

/** Finds the project that a folder, one of its sheets or its font.json stands for. */
export function locateProject(givenPath: string): ProjectLocation {
  const absolute = path.resolve(givenPath);
  const isFolder = attempt('open', givenPath, () => fs.statSync(absolute)).isDirectory();
  const name = path.basename(absolute);
  if (!isFolder && name.toLowerCase() !== FONT_JSON && !resemblesSheetFileName(name)) {
    throw new UserError(
      `Cannot open ${givenPath}: it is neither a project folder nor a sheet named like src_U+0000.png.`,
    );
  }
  const folder = isFolder ? absolute : path.dirname(absolute);
  const sheetFolder = findSheetFolder(folder);
  if (sheetFolder) return locationOf(sheetFolder);
  const misnamed = attempt('open', givenPath, () => fs.readdirSync(folder)).find(
    resemblesSheetFileName,
  );
  const hint = misnamed ? ` (${misnamed} is not such a name)` : '';
  throw new UserError(
    `Cannot open ${givenPath}: there is no sheet named like src_U+0000.png${hint}.`,
  );
}
