import fs from 'node:fs';
import path from 'node:path';
import { UserError, messageOf } from '../core/errors';
import { MAX_FILE_BYTES } from '../core/limits';
import { createFile } from './flush';
import { STATED_HEAD_BYTES, STATED_TAIL_BYTES, checkStatedSize } from './stated-size';
import { MAX_UNCOUNTED_BYTES } from './unpacked-size';

const CAUSES: Record<string, string> = {
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file would be larger than the system allows',
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'a file of that name is in the way',
  EISDIR: 'it is a folder',
  EBUSY: 'another program is using it',
  ENAMETOOLONG: 'the name is too long',
  ELOOP: 'its links go round in a circle',
  EIO: 'the disk reported an error',
};

/** Runs a file operation and words its failure: "Cannot write PATH: the disk is full." */
export function attempt<Result>(verb: string, filePath: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof UserError) throw error;
    const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
    throw new UserError(`Cannot ${verb} ${filePath}: ${cause}.`, { cause: error });
  }
}

/** Undefined if nothing can be seen there. */
export function statOf(filePath: string): fs.Stats | undefined {
  try {
    return fs.statSync(filePath, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** The absolute path with its links followed, as far as it exists. */
export function realPathOf(filePath: string): string {
  const absolute = path.resolve(filePath);
  try {
    return fs.realpathSync(absolute);
  } catch {
    const parent = path.dirname(absolute);
    return parent === absolute ? absolute : path.join(realPathOf(parent), path.basename(absolute));
  }
}

/** Spares reading a large file that would only be refused. */
function checkEnds(filePath: string, size: number): void {
  const [head, tail] = [Buffer.alloc(STATED_HEAD_BYTES), Buffer.alloc(STATED_TAIL_BYTES)];
  const descriptor = fs.openSync(filePath, 'r');
  try {
    fs.readSync(descriptor, head, { position: 0 });
    fs.readSync(descriptor, tail, { position: size - tail.length });
  } finally {
    fs.closeSync(descriptor);
  }
  checkStatedSize(head, tail);
}

export function readFile(filePath: string): Uint8Array {
  return attempt('read', filePath, () => {
    const stats = fs.statSync(filePath);
    if (!stats.isFile())
      throw new Error(stats.isDirectory() ? CAUSES.EISDIR : 'it is not a plain file');
    if (stats.size > MAX_FILE_BYTES) throw new Error('it is larger than the limit of 256 MB');
    if (stats.size > MAX_UNCOUNTED_BYTES) checkEnds(filePath, stats.size);
    return fs.readFileSync(filePath);
  });
}

export interface FileWrite {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/**
 * Writes every file beside its target, flushes it, and only then renames them into place. A
 * failure while writing leaves all the old files whole and nothing else behind.
 */
export function writeFilesAtomically(
  writes: readonly FileWrite[],
  { skipsFlush = false } = {},
): void {
  const staged: { temporary: string; target: string }[] = [];
  try {
    for (const { path: filePath, bytes } of writes) {
      attempt('write', filePath, () => {
        const existing = statOf(filePath);
        // A device or pipe cannot be replaced; a folder fails here with the right cause.
        if (existing && !existing.isFile()) return fs.writeFileSync(filePath, bytes);
        // Through a link, not over it.
        const target = existing ? fs.realpathSync(filePath) : filePath;
        const temporary = path.join(
          path.dirname(target),
          `.inkgrid-${process.pid}-${staged.length}.tmp`,
        );
        // One may be left from a crash of an earlier process with this id.
        if (statOf(temporary)) fs.rmSync(temporary);
        staged.push({ temporary, target });
        createFile(temporary, bytes, existing?.mode, { skipsFlush });
      });
    }
    for (; staged.length > 0; staged.shift()) {
      const { temporary, target } = staged[0];
      attempt('write', target, () => fs.renameSync(temporary, target));
    }
  } finally {
    for (const { temporary } of staged) if (statOf(temporary)) fs.rmSync(temporary);
  }
}
