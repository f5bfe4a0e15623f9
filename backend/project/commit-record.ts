// The record of a save under way. While it exists the save has not happened: readers take the old
// files from beside it, and whoever next holds the lock puts them back.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../core/errors';
import { parseSheetFileName } from '../../core/sheets/file-name';
import { attempt, readFile } from '../files';
import { flushFolders } from '../flush';
import { FONT_JSON, locationOf } from './locate';
import { saveFoldersIn } from './save-folders';

const VERSION = 1;

export interface RecordedFile {
  /** From the sheets' folder: a sheet's name, `font.json` or, for sheets in src, `../font.json`. */
  readonly name: string;
  readonly existed: boolean;
  /** Of the new content; null if the save removes the file. */
  readonly sha256: string | null;
}

/** A file that the save has reached, and the copy of what it held, if it existed. */
interface Reversal {
  readonly target: string;
  readonly oldCopy: string | undefined;
}

export const recordPathIn = (saveFolder: string): string => path.join(saveFolder, 'record.json');
export const oldCopyIn = (saveFolder: string, index: number): string =>
  path.join(saveFolder, `${index}.old`);
export const sha256Of = (bytes: Uint8Array): string =>
  createHash('sha256').update(bytes).digest('hex');

export function serializeRecord(files: readonly RecordedFile[]): Uint8Array {
  return Buffer.from(`${JSON.stringify({ version: VERSION, files })}\n`);
}

/** A record may come with a download, so it can name nothing but the project's own files. */
function isSound(file: Partial<RecordedFile> | null, sheetFolder: string): boolean {
  const { name, existed, sha256 } = file ?? {};
  if (typeof name !== 'string' || typeof existed !== 'boolean') return false;
  if (typeof sha256 !== 'string' && sha256 !== null) return false;
  if (parseSheetFileName(name) !== undefined || name.toLowerCase() === FONT_JSON) return true;
  return (
    name.toLowerCase() === `../${FONT_JSON}` &&
    existed &&
    sha256 !== null &&
    path.join(sheetFolder, name) === locationOf(sheetFolder).fontJsonPath
  );
}

function readRecord(saveFolder: string): readonly RecordedFile[] {
  const recordPath = recordPathIn(saveFolder);
  if (!fs.lstatSync(recordPath, { throwIfNoEntry: false })) return [];
  const text = Buffer.from(readFile(recordPath)).toString();
  let record: { version?: unknown; files?: unknown } = {};
  try {
    record = (JSON.parse(text) as typeof record | null) ?? {};
  } catch {
    // Reported below.
  }
  const { version, files } = record;
  const isListed = (value: unknown): value is RecordedFile[] =>
    Array.isArray(value) &&
    value.every((file: RecordedFile | null) => isSound(file, path.dirname(saveFolder)));
  if (version === VERSION && isListed(files)) return files;
  const cause =
    typeof version === 'number' && version > VERSION
      ? 'it is from a newer Inkgrid, which can open this font'
      : 'its record is damaged';
  throw new UserError(
    `Cannot undo the interrupted save in ${saveFolder}: ${cause}. Move that folder away to take the files as they are.`,
  );
}

/** A file that holds anything but what the save put there is old, or another program's, and stays. */
function reversalsOf(saveFolder: string): Reversal[] {
  return readRecord(saveFolder).flatMap(({ name, existed, sha256 }, index) => {
    const target = path.join(path.dirname(saveFolder), name);
    const stats = fs.statSync(target, { throwIfNoEntry: false });
    const isReached = stats ? stats.isFile() && sha256Of(readFile(target)) === sha256 : !sha256;
    const oldCopy = existed ? oldCopyIn(saveFolder, index) : undefined;
    const canReverse = !oldCopy || fs.lstatSync(oldCopy, { throwIfNoEntry: false })?.isFile();
    return isReached && canReverse ? [{ target, oldCopy }] : [];
  });
}

function readFilesBefore(saveFolder: string): Map<string, Uint8Array | undefined> {
  // A live save may end meanwhile and take its copies with it. The files themselves are then right.
  const isUnfinished = (): boolean => fs.existsSync(recordPathIn(saveFolder));
  try {
    const files = reversalsOf(saveFolder).map(
      ({ target, oldCopy }) => [target, oldCopy ? readFile(oldCopy) : undefined] as const,
    );
    return new Map(isUnfinished() ? files : []);
  } catch (error) {
    if (isUnfinished()) throw error;
    return new Map();
  }
}

/** By path, what unfinished saves have replaced or removed; undefined for a file that one added. */
export function readReplacedFiles(sheetFolder: string): Map<string, Uint8Array | undefined> {
  const saveFolders = attempt('open', sheetFolder, () => saveFoldersIn(sheetFolder));
  return new Map(
    saveFolders.flatMap((each) => [...attempt('read', each, () => readFilesBefore(each))]),
  );
}

/**
 * Needs the lock but no disk space, and can itself be interrupted. By default a sheet that is a
 * link is replaced, not followed: only the saver knows that the record is its own.
 */
export function undoSave(
  saveFolder: string,
  move: (from: string, to: string) => void = (from, to) => fs.renameSync(from, to),
): void {
  const reversals = reversalsOf(saveFolder);
  // Backwards, so that the folder never stops looking like a project.
  for (const { target, oldCopy } of reversals.toReversed()) {
    if (oldCopy) move(oldCopy, target);
    else fs.unlinkSync(target);
  }
  flushFolders([path.dirname(saveFolder), ...reversals.map(({ target }) => path.dirname(target))]);
  fs.rmSync(recordPathIn(saveFolder), { force: true });
  fs.rmSync(saveFolder, { recursive: true, force: true });
}
