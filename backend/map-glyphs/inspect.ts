// Reads the metrics back from one font's range files.
import fs from 'node:fs';
import path from 'node:path';
import { PbfReader } from 'pbf';
import { UserError } from '../../core/errors';
import { attempt, readFile } from '../files';

export const COLUMNS = ['codepoint', 'width', 'height', 'left', 'top', 'advance', 'bitmap_size'];

function readGlyph(tag: number, row: number[], pbf: PbfReader): void {
  if (tag === 1) row[0] = pbf.readVarint();
  else if (tag === 2) row[6] = pbf.readBytes().length;
  else if (tag === 5 || tag === 6) row[tag - 2] = pbf.readSVarint();
  else if (tag <= 7) row[tag - 2] = pbf.readVarint();
}

function readRange(filePath: string): number[][] {
  const pbf = new PbfReader(readFile(filePath));
  const rows: number[][] = [];
  const readStack = (tag: number): void => {
    if (tag === 3)
      rows.push(
        pbf.readMessage(
          readGlyph,
          COLUMNS.map(() => 0),
        ),
      );
  };
  try {
    pbf.readFields((tag) => {
      if (tag === 1) pbf.readMessage(readStack, 0);
    }, 0);
    if (pbf.pos === pbf.length) return rows;
  } catch {
    // Reported below, as a file that ends early is.
  }
  throw new UserError(`${filePath} is damaged, or is not a file of map glyphs.`);
}

/** One row of `COLUMNS` a glyph, by code point. */
export function inspectGlyphs(folder: string): number[][] {
  const names = attempt('read', folder, () => fs.readdirSync(folder));
  const ranges = names.filter((name) => /^\d+-\d+\.pbf$/.test(name));
  if (ranges.length === 0)
    throw new UserError(`${folder} has no file such as 0-255.pbf. Give the folder of one font.`);
  return ranges.flatMap((name) => readRange(path.join(folder, name))).sort((a, b) => a[0] - b[0]);
}
