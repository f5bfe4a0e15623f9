// A save works in a hidden folder beside the sheets. Its name says whose it is, so it is also the lock.
import fs from 'node:fs';
import path from 'node:path';

export const SAVE_FOLDER_PREFIX = '.inkgrid-save-';
/** Machine, process id, process start, thread, and a part that differs for each save. */
export const SAVE_FOLDER_NAME = /^\.inkgrid-save-([0-9a-f]{8})-(\d{1,9})-(\d+)-(\d+)-[0-9a-f]+$/;

/** Never links: what they lead to is not the project's. */
export function saveFoldersIn(sheetFolder: string): string[] {
  return fs
    .readdirSync(sheetFolder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && SAVE_FOLDER_NAME.test(entry.name))
    .map(({ name }) => path.join(sheetFolder, name));
}
