import fs from 'node:fs';
import path from 'node:path';
import { realPathOf } from '../files';

export type FindRealPath = (filePath: string) => string;

/**
 * `realPathOf` for many files in few folders: it follows each folder's links only once. Its
 * answers go stale, so it serves one export.
 */
export function realPathFinder(): FindRealPath {
  const known = new Map<string, string>();
  return function find(filePath): string {
    let realPath = known.get(filePath);
    if (realPath !== undefined) return realPath;
    const absolute = path.resolve(filePath);
    const folder = path.dirname(absolute);
    realPath =
      folder === absolute || mayBeLink(absolute)
        ? realPathOf(absolute)
        : path.join(find(folder), path.basename(absolute));
    known.set(filePath, realPath);
    return realPath;
  };
}

function mayBeLink(filePath: string): boolean {
  try {
    return fs.lstatSync(filePath, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    return true;
  }
}
