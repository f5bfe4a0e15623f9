import path from 'node:path';
import { fileURLToPath } from 'node:url';

/** The file or folder that a launch asks for, as an absolute path. */
export function pathArgument(argv: readonly string[], isPackaged: boolean): string | undefined {
  const words = argv.filter((word) => !word.startsWith('-'));
  // Unpackaged, the application's own folder comes first.
  const given = words.at(isPackaged ? 1 : 2);
  if (!given) return undefined;
  try {
    // A Linux file manager may hand over an address.
    return fileURLToPath(given);
  } catch {
    return path.resolve(given);
  }
}
