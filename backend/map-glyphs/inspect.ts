// Reads the metrics back from one font's range files.
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../../core/errors';
import { decodeRange } from '../../core/formats/pbf/range-file';
import { attempt, readFile } from '../files';

export const COLUMNS = ['codepoint', 'width', 'height', 'left', 'top', 'advance', 'bitmap_size'];

function readRange(filePath: string): number[][] {
  const bytes = readFile(filePath);
  try {
    return decodeRange(bytes)
      .flatMap(({ glyphs }) => glyphs)
      .map(({ id, width, height, left, top, advance, bitmap }) => [
        id,
        width,
        height,
        left,
        top,
        advance,
        bitmap?.length ?? 0,
      ]);
  } catch (cause) {
    throw new UserError(`${filePath} is damaged, or is not a file of map glyphs.`, { cause });
  }
}

/** One row of `COLUMNS` a glyph, by code point. */
export function inspectGlyphs(folder: string): number[][] {
  const names = attempt('read', folder, () => fs.readdirSync(folder));
  const ranges = names.filter((name) => /^\d+-\d+\.pbf$/.test(name));
  if (ranges.length === 0)
    throw new UserError(`${folder} has no file such as 0-255.pbf. Give the folder of one font.`);
  return ranges.flatMap((name) => readRange(path.join(folder, name))).sort((a, b) => a[0] - b[0]);
}
