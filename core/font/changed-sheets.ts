import { type Sheet, endCodePoint } from '../sheets/sheet';

/**
 * The code points of the sheets that only one of two lists holds. A document replaces a sheet that
 * changes as a whole, so besides its edited cells, only these can have other glyphs than before.
 */
export function codePointsOfChangedSheets(
  before: readonly Sheet[],
  after: readonly Sheet[],
): Set<number> {
  const changed = new Set(before);
  for (const sheet of after) if (!changed.delete(sheet)) changed.add(sheet);
  const codePoints = new Set<number>();
  for (const sheet of changed) {
    const end = endCodePoint(sheet);
    for (let codePoint = sheet.firstCodePoint; codePoint < end; codePoint++)
      codePoints.add(codePoint);
  }
  return codePoints;
}
