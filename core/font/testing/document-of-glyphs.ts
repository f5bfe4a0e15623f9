import type { Bitmap } from '../../bitmap';
import { FontDocument } from '../../document/document';
import type { FontInfo } from '../../document/info';
import { NEW_SHEET_COLUMNS, type Sheet, createSheet, writeCell } from '../../sheets/sheet';

const SHEET_CELLS = 256;

/** A font of these glyphs, each the size of the cell, on as many sheets as they need. */
export function documentOfGlyphs(
  info: FontInfo,
  glyphs: ReadonlyMap<number, Bitmap>,
): FontDocument {
  const sheets = new Map<number, Sheet>();
  for (const [codePoint, bitmap] of glyphs) {
    const first = codePoint - (codePoint % SHEET_CELLS);
    const sheet =
      sheets.get(first) ??
      createSheet(first, SHEET_CELLS / NEW_SHEET_COLUMNS, info.cellSize, 'blue');
    sheets.set(first, sheet);
    writeCell(sheet, codePoint, { bitmap, marker: 'none' });
  }
  return new FontDocument({ info, sheets: [...sheets.values()] });
}
