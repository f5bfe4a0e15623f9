import { Readable, type Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { pack } from 'tar-stream';
import type { FileWrite } from '../files';

/** The same files give the same bytes. A reader that stops early, as `head` does, is no failure. */
export async function writeTar(files: readonly FileWrite[], destination: Writable): Promise<void> {
  const archive = pack();
  for (const { path, bytes } of files)
    archive.entry({ name: path, mode: 0o644, mtime: new Date(0) }, Buffer.from(bytes));
  archive.finalize();
  // Packed first: cut short, the packer raises an error for each entry, which nothing can catch.
  const packed = await buffer(Readable.from(archive));
  try {
    await pipeline(Readable.from([packed]), destination);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
  }
}
