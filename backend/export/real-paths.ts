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

/** By their spelling alone: it follows no link. */
export function liesWithin(folder: string, filePath: string): boolean {
  const relative = path.relative(folder, filePath);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}

function mayBeLink(filePath: string): boolean {
  try {
    return fs.lstatSync(filePath, { throwIfNoEntry: false })?.isSymbolicLink() ?? false;
  } catch {
    return true;
  }
}
