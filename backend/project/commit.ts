// Changes several files of a project, all or none, by a rollback journal as in
// https://www.sqlite.org/atomiccommit.html. A failure and a crash are undone by the same steps.
import fs from 'node:fs';
import path from 'node:path';
import { sameBytes } from '../../core/bitmap';
import { UserError } from '../../core/errors';
import { attempt, readFile, realPathOf, writeFilesAtomically } from '../files';
import {
  type RecordedFile,
  oldCopyIn,
  recordPathIn,
  serializeRecord,
  sha256Of,
  undoSave,
} from './commit-record';
import { createFile, flushFolders } from '../flush';
import { lockForSaving } from './save-lock';

export interface FileChange {
  readonly path: string;
  /** As last read or written; undefined if Inkgrid knows of no such file. */
  readonly before: Uint8Array | undefined;
  /** Undefined to remove the file. */
  readonly after: Uint8Array | undefined;
}

const newCopyIn = (saveFolder: string, index: number): string =>
  path.join(saveFolder, `${index}.new`);

/** Refuses to replace a file that we did not read, or that has changed since. */
export function checkUnchanged(filePath: string, expected: Uint8Array | undefined): void {
  if (!fs.statSync(filePath, { throwIfNoEntry: false })) return;
  if (expected && sameBytes(readFile(filePath), expected)) return;
  const cause = expected
    ? 'another program has changed it'
    : 'it holds something that Inkgrid has not read';
  throw new UserError(
    `Cannot save ${filePath}: ${cause}. Nothing was written; Save As keeps both versions.`,
  );
}

/** Through a link, not over it. */
function moveOnto(from: string, filePath: string): void {
  try {
    fs.renameSync(from, realPathOf(filePath));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EXDEV') throw error;
    writeFilesAtomically([{ path: filePath, bytes: readFile(from) }]);
  }
}

function stage(saveFolder: string, change: FileChange, index: number): RecordedFile {
  const { before, after } = change;
  const stats = fs.statSync(change.path, { throwIfNoEntry: false });
  if (stats && before) createFile(oldCopyIn(saveFolder, index), before, stats.mode);
  if (after) createFile(newCopyIn(saveFolder, index), after, stats?.mode);
  return {
    name: path.relative(path.dirname(saveFolder), change.path).replaceAll(path.sep, '/'),
    existed: !!stats && !!before,
    sha256: after ? sha256Of(after) : null,
  };
}

function commit(saveFolder: string, changes: readonly FileChange[]): void {
  const forEachFile = <Result>(action: (change: FileChange, index: number) => Result): Result[] =>
    changes.map((change, index) =>
      attempt(change.after ? 'write' : 'remove', change.path, () => action(change, index)),
    );
  const record = recordPathIn(saveFolder);
  const inactiveRecord = `${record}.off`;
  const files = forEachFile((change, index) => stage(saveFolder, change, index));
  createFile(inactiveRecord, serializeRecord(files));
  flushFolders([saveFolder, path.dirname(saveFolder)]);
  // As late as can be, since paint programs take no lock.
  forEachFile((change) => checkUnchanged(change.path, change.before));
  fs.renameSync(inactiveRecord, record);
  flushFolders([saveFolder]);
  forEachFile((change, index) => {
    if (change.after) moveOnto(newCopyIn(saveFolder, index), change.path);
    else fs.rmSync(change.path, { force: true });
  });
  const realFolders = changes.map((change) => path.dirname(realPathOf(change.path)));
  flushFolders([path.dirname(saveFolder), ...realFolders]);
  // The moment at which the save happens.
  fs.renameSync(record, inactiveRecord);
  try {
    flushFolders([saveFolder]);
  } catch (error) {
    // If the record cannot be put back either, the save stands.
    tryTo(() => fs.renameSync(inactiveRecord, record));
    if (fs.existsSync(record)) throw error;
  }
}

/** What is left after a failure here is cleared by the next open or save. */
function tryTo(action: () => void): void {
  try {
    action();
  } catch {
    // The outcome of the save stands, and is what the designer needs to hear.
  }
}

/** `listChanges` runs under the lock, when no other save is half done. It may throw to refuse. */
export function commitChanges(sheetFolder: string, listChanges: () => readonly FileChange[]): void {
  attempt('save into', sheetFolder, () => {
    const saveFolder = lockForSaving(sheetFolder);
    try {
      commit(saveFolder, listChanges());
    } catch (error) {
      tryTo(() => undoSave(saveFolder, moveOnto));
      throw error;
    }
    tryTo(() => fs.rmSync(saveFolder, { recursive: true, force: true }));
  });
}
