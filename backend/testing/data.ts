import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { lacksFile } from './needs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const BUNDLED_FONT_FOLDER = path.join(ROOT, 'fonts', 'inkgrid-mono');

/** The Io font's sheets, and what its own compiler makes of them. They are not ours to commit. */
export const IO_FOLDER = path.resolve(ROOT, '../shared/data/io');
export const IO_ABF = `${IO_FOLDER}.abf`;

/** For `it.skipIf(lacksIo())`. */
export function lacksIo(): boolean {
  return lacksFile(IO_FOLDER) || lacksFile(IO_ABF);
}
