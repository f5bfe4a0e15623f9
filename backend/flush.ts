import fs from 'node:fs';

/** How Windows and some network shares say that they do not flush folders. */
const UNSUPPORTED = ['EISDIR', 'EPERM', 'EACCES', 'EINVAL', 'ENOTSUP', 'ENOSYS', 'EBADF'];

function using(descriptor: number, action: (descriptor: number) => void): void {
  try {
    action(descriptor);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** Makes the names in these folders outlast a power cut. */
export function flushFolders(folders: readonly string[]): void {
  for (const folder of new Set(folders)) {
    try {
      using(fs.openSync(folder, 'r'), fs.fsyncSync);
    } catch (error) {
      if (!UNSUPPORTED.includes((error as NodeJS.ErrnoException).code ?? '')) throw error;
    }
  }
}

/** A new file, flushed unless told otherwise. */
export function createFile(
  filePath: string,
  bytes: Uint8Array,
  mode?: number,
  { skipsFlush = false } = {},
): void {
  using(fs.openSync(filePath, 'wx'), (descriptor) => {
    try {
      if (mode !== undefined) fs.fchmodSync(descriptor, mode);
    } catch {
      // Memory sticks and network shares may have no modes, which is no reason not to save.
    }
    fs.writeFileSync(descriptor, bytes);
    if (!skipsFlush) fs.fsyncSync(descriptor);
  });
}
