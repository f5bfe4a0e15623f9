// Compares a project's folder with what was last read or saved, decoding only what differs.
import { createHash } from 'node:crypto';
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
import { statOf } from '../files';
import { decodePng } from '../png';
import { readReplacedFiles } from '../project/commit-record';
import { type StoredFiles, readSheet } from '../project/load';
import { findSheetFolder, locationOf } from '../project/locate';
import { type ProjectSnapshot, readFiles, stampOf } from '../project/snapshot';

export interface FolderChange {
  readonly incoming: IncomingChange;
  readonly before: StoredFiles;
  /** A file that cannot be read keeps its old bytes here, so that a save refuses to replace it. */
  readonly after: StoredFiles;
}

export interface FolderReading {
  readonly change?: FolderChange;
  readonly problems: readonly Problem[];
  /** The problem is only that files have gone, so a save can put them back. */
  readonly isRestorable?: boolean;
}

class GoneError extends UserError {}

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
  { location: { folder, fontJsonPath }, fontJsonBytes: bytes }: ProjectSnapshot,
): Pick<StoredFiles, 'info' | 'spacing' | 'fontJson'> {
  const defaultName = path.basename(folder);
  if (bytes) {
    if (stored.fontJson && sameBytes(bytes, stored.fontJson.bytes)) return stored;
    const { info, spacing, json } = parseFontJson(bytes, fontJsonPath, defaultName);
    return { info, spacing, fontJson: { bytes, json } };
  }
  if (!stored.fontJson) return stored;
  if (sameSize(stored.info.cellSize, DEFAULT_CELL_SIZE))
    return { info: defaultInfo(defaultName), spacing: NO_SPACING };
  throw new GoneError(`${fontJsonPath} has gone, and the sheets need its cell size.`);
}

function idOf(names: readonly string[], { sheetBytes, fontJson }: StoredFiles): string {
  const hash = createHash('sha256').update(fontJson?.bytes ?? '');
  for (const name of names) hash.update(`/${name}/`).update(sheetBytes.get(name) ?? '');
  return hash.digest('hex');
}

/** Throws if no file can be trusted. */
function compare(before: StoredFiles, now: ProjectSnapshot, windowCellSize: Size): FolderReading {
  const { location } = now;
  const { sheetFolder } = location;
  const sheetFiles = new Map([...now.sheetFiles].filter(([name]) => isSheetFileName(name)));
  if (sheetFiles.size === 0 && (before.sheetBytes.size > 0 || !now.fontJsonBytes))
    throw new GoneError(`The font’s sheets have gone from ${sheetFolder}.`);
  const { info, spacing, fontJson } = readInfo(before, now);
  const isResized = !sameSize(info.cellSize, before.info.cellSize);

  const problems: Problem[] = [];
  const sheetBytes = new Map(before.sheetBytes);
  const earlierSheetBytes = new Map(isResized ? [] : before.earlierSheetBytes);
  const changedSheets = new Map<string, Sheet>();
  for (const [fileName, bytes] of sheetFiles) {
    const known = before.sheetBytes.get(fileName);
    try {
      if (bytes instanceof UserError) throw bytes;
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
  const removedNames: string[] = [];
  for (const [fileName, bytes] of before.sheetBytes) {
    if (sheetFiles.has(fileName)) continue;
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
    removedNames,
    base: { info: before.info, spacing: before.spacing, sheets: sheetsOf(before) },
    theirs: { info, spacing, sheets: sheetsOf(after, changedSheets) },
  };
  return { change: { incoming, before, after }, problems };
}

/**
 * While the folder or its font.json cannot be read nothing is taken from it, since the size of the
 * sheets' cells is then unknown. A save that is half done, or was cut short, has not happened yet.
 * Undefined if the files changed as they were read.
 */
export function readFolder(stored: StoredFiles, windowCellSize: Size): FolderReading | undefined {
  const { sheetFolder } = stored.location;
  try {
    if (!statOf(sheetFolder))
      throw new GoneError(`${sheetFolder} has been moved or deleted, or its disk is gone.`);
    const location = locationOf(sheetFolder);
    const stamp = stampOf(location);
    const now = readFiles(location, readReplacedFiles(sheetFolder));
    return stampOf(location) === stamp ? compare(stored, now, windowCellSize) : undefined;
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return {
      problems: [{ severity: 'error', kind: 'unreadableFolder', message: error.message }],
      isRestorable: error instanceof GoneError,
    };
  }
}

/** The project's files as they lie in `folder`, if its own folder has gone and that one is the same. */
export function findMovedFiles(stored: StoredFiles, folder: string): StoredFiles | undefined {
  const sheetFolder = findSheetFolder(path.resolve(folder));
  if (!sheetFolder || statOf(stored.location.sheetFolder)) return undefined;
  const moved = { ...stored, location: locationOf(sheetFolder) };
  const reading = readFolder(moved, stored.info.cellSize);
  const isSame = reading && !reading.change && reading.problems.every(({ fileName }) => fileName);
  return isSame ? moved : undefined;
}
