import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { FolderEntry, FolderListing } from '../core/api/shell';
import { attempt, statOf } from './files';
import { findSheetFolder } from './project/locate';

/** Folders first, hidden entries left out. A leading `~` is the user's home. */
export function listFolder(givenPath = '~'): FolderListing {
  const folder = path.resolve(givenPath.replace(/^~(?=$|[\\/])/, () => os.homedir()));
  const entries = attempt('open', folder, () => fs.readdirSync(folder))
    .filter((name) => !name.startsWith('.'))
    .map((name): FolderEntry => {
      const entryPath = path.join(folder, name);
      if (!statOf(entryPath)?.isDirectory()) return { name, path: entryPath, kind: 'file' };
      return { name, path: entryPath, kind: findSheetFolder(entryPath) ? 'project' : 'folder' };
    })
    .sort(
      (a, b) =>
        Number(a.kind === 'file') - Number(b.kind === 'file') || a.name.localeCompare(b.name),
    );
  const parent = path.dirname(folder);
  return {
    path: folder,
    parent: parent === folder ? null : parent,
    separator: path.sep,
    isProject: findSheetFolder(folder) !== undefined,
    entries,
  };
}
