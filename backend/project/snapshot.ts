// Reads a project's files as they stood at one moment between saves, with no lock and no need to write.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../core/errors';
import { parseSheetFileName } from '../../core/sheets/file-name';
import { attempt, readFile, statOf } from '../files';
import { FONT_JSON, type ProjectLocation, locateProject, sheetFolderCandidates } from './locate';
import { saveFoldersIn } from './save-folders';

const MAX_WAIT_MS = 5000;

export interface ProjectSnapshot {
  readonly location: ProjectLocation;
  readonly fontJsonBytes: Uint8Array | undefined;
  /** Every name beside the sheets, sorted. */
  readonly fileNames: readonly string[];
  /** For each sheet's name, its bytes or why they cannot be had. */
  readonly sheetFiles: ReadonlyMap<string, Uint8Array | UserError>;
}

const isSheetName = (name: string): boolean => parseSheetFileName(name) !== undefined;

function namesIn(folder: string): string[] {
  return attempt('open', folder, () => fs.readdirSync(folder));
}

/** Differs once any of the project's files has been written, replaced, added or removed. */
export function stampOf({ sheetFolder, fontJsonPath }: ProjectLocation): string {
  const names = namesIn(sheetFolder).filter((name) => isSheetName(name) || name === FONT_JSON);
  const stamps = [fontJsonPath, ...names.map((name) => path.join(sheetFolder, name))].map(
    (filePath) => {
      const stats = statOf(filePath);
      return [filePath, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
    },
  );
  return stamps.join();
}

function hasSaveFolders(folder: string): boolean {
  try {
    return saveFoldersIn(folder).length > 0;
  } catch {
    return false;
  }
}

/** `replaced` is what `readReplacedFiles` gives. The result holds only if the stamp has not changed. */
export function readFiles(
  location: ProjectLocation,
  replaced: ReadonlyMap<string, Uint8Array | undefined>,
): ProjectSnapshot {
  const { sheetFolder, fontJsonPath } = location;
  const names = new Set(namesIn(sheetFolder));
  for (const [filePath, bytes] of replaced) {
    if (bytes) names.add(path.basename(filePath));
    else names.delete(path.basename(filePath));
  }
  const fontJsonBytes = replaced.has(fontJsonPath)
    ? replaced.get(fontJsonPath)
    : statOf(fontJsonPath) && readFile(fontJsonPath);
  const fileNames = [...names].sort();
  const sheetFiles = new Map<string, Uint8Array | UserError>();
  for (const name of fileNames.filter(isSheetName)) {
    const filePath = path.join(sheetFolder, name);
    try {
      sheetFiles.set(name, replaced.get(filePath) ?? readFile(filePath));
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      sheetFiles.set(name, error);
    }
  }
  return { location, fontJsonBytes, fileNames, sheetFiles };
}

async function readProject(location: ProjectLocation): Promise<ProjectSnapshot> {
  const { sheetFolder } = location;
  const replaced = hasSaveFolders(sheetFolder)
    ? (await import('./commit-record')).readReplacedFiles(sheetFolder)
    : new Map();
  const snapshot = readFiles(location, replaced);
  if (snapshot.fontJsonBytes || snapshot.sheetFiles.size > 0) return snapshot;
  throw new UserError(`Cannot open ${sheetFolder}: the first save into it did not finish.`);
}

/** First undoes a save that a crash cut short, where the folder can be written. */
export async function readSnapshot(givenPath: string): Promise<ProjectSnapshot> {
  const absolute = path.resolve(givenPath);
  const folder = statOf(absolute)?.isDirectory() ? absolute : path.dirname(absolute);
  for (const each of sheetFolderCandidates(folder).filter(hasSaveFolders))
    (await import('./save-lock')).tidyInterruptedSaves(each);
  for (const deadline = Date.now() + MAX_WAIT_MS; Date.now() < deadline;) {
    const location = locateProject(givenPath);
    const stamp = stampOf(location);
    const [outcome] = await Promise.allSettled([readProject(location)]);
    if (stampOf(location) !== stamp) continue;
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  }
  throw new UserError(`Cannot open ${givenPath}: another program keeps changing its files.`);
}
