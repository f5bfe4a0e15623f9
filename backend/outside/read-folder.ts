// Compares a project's folder with what was last read or saved, decoding only what differs.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { IncomingChange } from '../../core/api/outside';
import { type Size, sameBytes, sameSize } from '../../core/bitmap';
import { parseFontJson } from '../../core/document/font-json';
import { DEFAULT_CELL_SIZE, defaultInfo } from '../../core/document/info';
import { NO_SPACING } from '../../core/document/spacing';
import { UserError } from '../../core/errors';
import type { Problem } from '../../core/problems/problem';
import { parseSheetFileName } from '../../core/sheets/file-name';
import { type Sheet, cellCount } from '../../core/sheets/sheet';
import { MAX_CODE_POINT } from '../../core/unicode/code-point';
import { attempt, readFile, statOf } from '../files';
import { decodePng } from '../png';
import { type StoredFiles, readSheet } from '../project/load';
import { type ProjectLocation, locationOf } from '../project/locate';

export interface FolderChange {
  readonly incoming: IncomingChange;
  readonly before: StoredFiles;
  /** A file that cannot be read keeps its old bytes here, so that a save refuses to replace it. */
  readonly after: StoredFiles;
  readonly removedNames: readonly string[];
}

export interface FolderReading {
  readonly change?: FolderChange;
  readonly problems: readonly Problem[];
}

export function isSheetFileName(name: string): boolean {
  return (parseSheetFileName(name) ?? Infinity) <= MAX_CODE_POINT;
}

function decode(folder: string, fileName: string, bytes: Uint8Array, cellSize: Size): Sheet {
  const filePath = path.join(folder, fileName);
  const image = decodePng(bytes, filePath);
  const sheet = readSheet(image, fileName, parseSheetFileName(fileName) ?? 0, cellSize);
  if (cellCount(sheet) > 0) return sheet;
  throw new UserError(
    `Cannot read ${filePath}: it is smaller than one ${cellSize.width}x${cellSize.height} cell.`,
  );
}

function readInfo(
  stored: StoredFiles,
  { folder, fontJsonPath }: ProjectLocation,
): Pick<StoredFiles, 'info' | 'spacing' | 'fontJson'> {
  const defaultName = path.basename(folder);
  if (statOf(fontJsonPath)) {
    const bytes = readFile(fontJsonPath);
    if (stored.fontJson && sameBytes(bytes, stored.fontJson.bytes)) return stored;
    const { info, spacing, json } = parseFontJson(bytes, fontJsonPath, defaultName);
    return { info, spacing, fontJson: { bytes, json } };
  }
  if (!stored.fontJson) return stored;
  if (sameSize(stored.info.cellSize, DEFAULT_CELL_SIZE))
    return { info: defaultInfo(defaultName), spacing: NO_SPACING };
  throw new UserError(`${fontJsonPath} has gone, and the sheets need its cell size.`);
}

function idOf(names: readonly string[], { sheetBytes, fontJson }: StoredFiles): string {
  const hash = createHash('sha256').update(fontJson?.bytes ?? '');
  for (const name of names) hash.update(`/${name}/`).update(sheetBytes.get(name) ?? '');
  return hash.digest('hex');
}

/** Throws if no file can be trusted. */
function compare(before: StoredFiles, windowCellSize: Size): FolderReading {
  const { sheetFolder } = before.location;
  const location = locationOf(sheetFolder);
  const names = attempt('read', sheetFolder, () => fs.readdirSync(sheetFolder))
    .filter(isSheetFileName)
    .sort();
  if (names.length === 0 && !statOf(location.fontJsonPath))
    throw new UserError(`The font's files have gone from ${sheetFolder}.`);
  const { info, spacing, fontJson } = readInfo(before, location);
  const isResized = !sameSize(info.cellSize, before.info.cellSize);

  const problems: Problem[] = [];
  const sheetBytes = new Map(before.sheetBytes);
  const earlierSheetBytes = new Map(isResized ? [] : before.earlierSheetBytes);
  const changedSheets = new Map<string, Sheet>();
  for (const fileName of names) {
    const known = before.sheetBytes.get(fileName);
    try {
      const bytes = readFile(path.join(sheetFolder, fileName));
      if (known && !isResized && sameBytes(bytes, known)) continue;
      const sheet = decode(sheetFolder, fileName, bytes, info.cellSize);
      changedSheets.set(fileName, sheet);
      sheetBytes.set(fileName, bytes);
      if (sheet.misreading) earlierSheetBytes.set(fileName, bytes);
    } catch (error) {
      // Cells of the old size could not stay among those of the new.
      if (!(error instanceof UserError) || (known && isResized)) throw error;
      const { message } = error;
      problems.push({ severity: 'error', kind: 'unreadableSheet', message, fileName });
    }
  }
  const present = new Set(names);
  const removedNames: string[] = [];
  for (const [fileName, bytes] of before.sheetBytes) {
    if (present.has(fileName)) continue;
    removedNames.push(fileName);
    sheetBytes.delete(fileName);
    if (!isResized) earlierSheetBytes.set(fileName, bytes);
  }
  const fileNames = [...changedSheets.keys(), ...removedNames].sort();
  const needsAll = isResized || !sameSize(windowCellSize, info.cellSize);
  const sheetsOf = (files: StoredFiles, decoded?: ReadonlyMap<string, Sheet>): Sheet[] =>
    [...files.sheetBytes]
      .filter(([name]) => needsAll || fileNames.includes(name))
      .map(
        ([name, bytes]) =>
          decoded?.get(name) ?? decode(sheetFolder, name, bytes, files.info.cellSize),
      );
  if (fontJson !== before.fontJson) {
    const name = path.basename(location.fontJsonPath);
    fileNames.push(name);
    if (!fontJson) removedNames.push(name);
  }
  if (fileNames.length === 0) return { problems };

  const after = { ...before, location, sheetBytes, earlierSheetBytes, fontJson, info, spacing };
  const incoming = {
    id: idOf(fileNames, after),
    fileNames,
    base: { info: before.info, spacing: before.spacing, sheets: sheetsOf(before) },
    theirs: { info, spacing, sheets: sheetsOf(after, changedSheets) },
  };
  return { change: { incoming, before, after, removedNames }, problems };
}

/**
 * While the folder or its font.json cannot be read nothing is taken from it, since the size of the
 * sheets' cells is then unknown.
 */
export function readFolder(stored: StoredFiles, windowCellSize: Size): FolderReading {
  try {
    return compare(stored, windowCellSize);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { problems: [{ severity: 'error', kind: 'unreadableFolder', message: error.message }] };
  }
}
