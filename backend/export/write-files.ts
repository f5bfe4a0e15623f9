// Puts an export on disk. It replaces only the files that it writes, and deletes nothing.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../core/errors';
import { parseSheetFileName } from '../../core/sheets/file-name';
import { type FileWrite, attempt, statOf, writeFilesAtomically } from '../files';
import { FONT_JSON } from '../project/locate';
import { type FindRealPath, realPathFinder } from './real-paths';

/** Waiting for the disk after each of more new files takes longer than exporting them again would. */
const MAX_FLUSHED_FILES = 32;

function isSourceName(filePath: string): boolean {
  const name = path.basename(filePath);
  return name.toLowerCase() === FONT_JSON || parseSheetFileName(name) !== undefined;
}

/** `sourcePaths` are further files that the export was made from. Links are followed. */
export function refuseSourceFile(
  filePath: string,
  sourcePaths: readonly string[] = [],
  realPathOf: FindRealPath = realPathFinder(),
): void {
  const realPath = realPathOf(filePath);
  if (isSourceName(filePath) || isSourceName(realPath))
    throw new UserError(`Cannot write ${filePath}: that is the name of a font's source file.`);
  if (sourcePaths.some((each) => realPathOf(each) === realPath))
    throw new UserError(`Cannot write ${filePath}: it is one of the export's sources.`);
}

/** Adds each folder that it makes to `made`, outermost first. */
function makeFolder(folder: string, made: string[]): void {
  if (statOf(folder)?.isDirectory()) return;
  if (path.dirname(folder) !== folder) makeFolder(path.dirname(folder), made);
  attempt('make the folder', folder, () => fs.mkdirSync(folder));
  made.push(folder);
}

export function isOnDisk({ path: filePath, bytes }: FileWrite): boolean {
  const stats = statOf(filePath);
  if (!stats?.isFile() || stats.size !== bytes.length) return false;
  try {
    return fs.readFileSync(filePath).equals(bytes);
  } catch {
    return false;
  }
}

/**
 * After a power cut, a file that was renamed into place unflushed may be empty. So that is risked
 * only where no older file would be lost. Exporting again stays quick, as few files change.
 */
function writeQuickly(writes: readonly FileWrite[]): void {
  if (writes.length <= MAX_FLUSHED_FILES) return writeFilesAtomically(writes);
  const changed = writes.filter((write) => !isOnDisk(write));
  writeFilesAtomically(changed, { skipsFlush: changed.every((write) => !statOf(write.path)) });
}

/** Makes the folders that are needed. A failure leaves neither them nor any file behind. */
export function writeExportFiles(
  writes: readonly FileWrite[],
  sourcePaths?: readonly string[],
  realPathOf: FindRealPath = realPathFinder(),
): void {
  for (const write of writes) refuseSourceFile(write.path, sourcePaths, realPathOf);
  const made: string[] = [];
  try {
    for (const folder of new Set(writes.map((write) => path.dirname(write.path))))
      makeFolder(folder, made);
    writeQuickly(writes);
  } catch (error) {
    for (const folder of made.reverse())
      if (fs.readdirSync(folder).length === 0) fs.rmdirSync(folder);
    throw error;
  }
}
