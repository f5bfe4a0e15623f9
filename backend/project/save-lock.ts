import { createHash, randomBytes } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { threadId } from 'node:worker_threads';
import { UserError } from '../../core/errors';
import { UNKNOWN_START, startOfProcess } from '../process-start';
import { undoSave } from './commit-record';
import { SAVE_FOLDER_NAME, SAVE_FOLDER_PREFIX, saveFoldersIn } from './save-folders';

const MACHINE = createHash('sha256').update(os.hostname()).digest('hex').slice(0, 8);
const MAX_WAIT_MS = 2000;
/** A process id may have been given out again, or the folder copied from a save that has ended. */
const MAX_IDLE_MS = 10 * 60_000;
/** Another machine's processes cannot be asked whether they live. */
const MAX_REMOTE_IDLE_MS = 60_000;

const OWN_PREFIX = `${SAVE_FOLDER_PREFIX}${MACHINE}-${process.pid}-${startOfProcess(process.pid)}-${threadId}-`;

function isInProgress(saveFolder: string): boolean {
  const name = path.basename(saveFolder);
  // Saves are synchronous, so this thread is not in the middle of another.
  if (name.startsWith(OWN_PREFIX)) return false;
  const stats = fs.lstatSync(saveFolder, { throwIfNoEntry: false });
  if (!stats) return false;
  const idleMs = Math.abs(Date.now() - stats.mtimeMs);
  const [, machine, pid, start] = SAVE_FOLDER_NAME.exec(name) ?? [];
  if (machine !== MACHINE) return idleMs < MAX_REMOTE_IDLE_MS;
  if (idleMs > Math.min(MAX_IDLE_MS, os.uptime() * 1000)) return false;
  const currentStart = startOfProcess(Number(pid));
  if (currentStart === undefined) return false;
  return currentStart === start || [start, currentStart].includes(UNKNOWN_START);
}

/**
 * Each saver puts up its own folder and then looks for others, so of two at least one sees the
 * other and stands back. A dead saver's folder need not be taken over, which would be a race.
 * Returns the saver's empty folder, once every interrupted save has been undone.
 */
function tryLock(sheetFolder: string): string | undefined {
  const own = path.join(sheetFolder, OWN_PREFIX + randomBytes(4).toString('hex'));
  fs.mkdirSync(own);
  let isLocked = false;
  try {
    const others = saveFoldersIn(sheetFolder).filter((each) => each !== own);
    if (others.some(isInProgress)) return undefined;
    for (const each of others) undoSave(each);
    isLocked = true;
    return own;
  } finally {
    if (!isLocked) fs.rmdirSync(own);
  }
}

/** Waits for any other saver. Removing the folder that it returns releases the lock. */
export function lockForSaving(sheetFolder: string): string {
  for (const deadline = performance.now() + MAX_WAIT_MS; performance.now() < deadline;) {
    const saveFolder = tryLock(sheetFolder);
    if (saveFolder) return saveFolder;
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5 + Math.random() * 45);
  }
  throw new UserError(
    `Cannot save into ${sheetFolder}: another Inkgrid is saving there. Try again, or use Save As.`,
  );
}

/** Undoes and clears away what a crash has left, if the folder allows it. */
export function tidyInterruptedSaves(sheetFolder: string): void {
  try {
    const found = saveFoldersIn(sheetFolder);
    if (found.length === 0 || found.some(isInProgress)) return;
    const saveFolder = tryLock(sheetFolder);
    if (saveFolder) fs.rmdirSync(saveFolder);
  } catch {
    // Readers then go by the record, and report it if it is at fault.
  }
}
