import { blankBitmap, sameBytes, sameSize } from '../bitmap';
import {
  type Cell,
  type Sheet,
  cellAt,
  cellCount,
  createSheet,
  endCodePoint,
  sameCell,
  sheetHolds,
  writeCell,
} from '../sheets/sheet';
import { displayCharacter, formatCodePoint } from '../unicode/code-point';
import { countOf } from '../words';
import type { Change } from './change';
import { type Decide, type Three, type Version, mapThree, winner } from './merge-conflict';

type MaybeSheet = Sheet | undefined;

export const MAX_SHOWN_CELLS = 4;

function sameShape(a: MaybeSheet, b: MaybeSheet): boolean {
  return a?.columns === b?.columns && a?.rows === b?.rows;
}

export function sameSheet(a: MaybeSheet, b: MaybeSheet): boolean {
  if (!a || !b) return a === b;
  return (
    sameShape(a, b) &&
    sameSize(a.cellSize, b.cellSize) &&
    JSON.stringify(a.misreading) === JSON.stringify(b.misreading) &&
    sameBytes(a.markers, b.markers) &&
    sameBytes(a.pixels, b.pixels)
  );
}

export function characterLabel(codePoint: number): string {
  return `${formatCodePoint(codePoint)} ${displayCharacter(codePoint)}`.trim();
}

function changedCodePoints(sheet: Sheet, before: MaybeSheet): number[] {
  return Array.from({ length: cellCount(sheet) }, (_, i) => sheet.firstCodePoint + i).filter(
    (codePoint) =>
      !before ||
      !sheetHolds(before, codePoint) ||
      !sameCell(cellAt(before, codePoint), cellAt(sheet, codePoint)),
  );
}

function versionOf(sheet: MaybeSheet, base: MaybeSheet): Version {
  if (!sheet) return { cells: [], text: 'Removed' };
  const changed = changedCodePoints(sheet, base);
  return {
    cells: changed.slice(0, MAX_SHOWN_CELLS).map((codePoint) => cellAt(sheet, codePoint)),
    text: changed.length > 0 ? `${countOf(changed.length, 'cell')} changed` : 'Changed',
  };
}

/** Cell by cell where possible, so that the history and the recompile stay small. */
function changesBetween(fileName: string, from: MaybeSheet, to: MaybeSheet): Change[] {
  if (sameSheet(from, to)) return [];
  if (!from || !to || !sameShape(from, to) || from.misreading || to.misreading)
    return [{ kind: 'sheet', fileName, sheet: to ?? null }];
  return changedCodePoints(to, from).map((codePoint) => ({
    kind: 'cell',
    address: { fileName, codePoint },
    cell: cellAt(to, codePoint),
  }));
}

/** A cell that a sheet lacks counts as blank and to do, which is how a new row starts. */
function mergeCells(base: MaybeSheet, ours: Sheet, theirs: Sheet, decide: Decide): Sheet {
  const { fileName, firstCodePoint, cellSize } = ours;
  const sheets = { base, ours, theirs };
  const absent: Cell = { bitmap: blankBitmap(cellSize), marker: 'blue' };
  const version = (cell: Cell): Version =>
    cell === absent ? { cells: [], text: 'Removed' } : { cells: [cell], text: '' };
  const larger = cellCount(ours) > cellCount(theirs) ? ours : theirs;
  const shapeSide = winner(sheets, sameShape);
  let shape = shapeSide ? sheets[shapeSide] : larger;
  const cells: Cell[] = [];
  for (let codePoint = firstCodePoint; codePoint < endCodePoint(larger); codePoint++) {
    const three = mapThree(sheets, (sheet) =>
      sheet && sheetHolds(sheet, codePoint) ? cellAt(sheet, codePoint) : absent,
    );
    const side =
      winner(three, sameCell) ??
      decide({
        id: `${fileName}/${codePoint}`,
        subject: characterLabel(codePoint),
        fileName,
        ours: version(three.ours),
        theirs: version(three.theirs),
      });
    cells.push(three[side]);
    // A drawing keeps the rows that the other side cut off.
    if (!sheetHolds(shape, codePoint) && !sameCell(three[side], absent)) shape = larger;
  }
  const merged = createSheet(firstCodePoint, shape.rows, cellSize, 'blue', shape.columns);
  for (let i = 0; i < cellCount(merged); i++) writeCell(merged, firstCodePoint + i, cells[i]);
  return { ...merged, fileName };
}

/** For a file that has changed on disk. All three have one cell size. */
export function mergeSheet(fileName: string, sheets: Three<MaybeSheet>, decide: Decide): Change[] {
  const { base, ours, theirs } = sheets;
  if (sameSheet(ours, base) || sameSheet(ours, theirs))
    return changesBetween(fileName, ours, theirs);
  // The cells of a misread sheet do not show all that changed in its file.
  if (sameSheet(theirs, base) && !theirs?.misreading) return [];
  if (ours && theirs && !ours.misreading && !theirs.misreading)
    return changesBetween(fileName, ours, mergeCells(base, ours, theirs, decide));
  const side = decide({
    id: fileName,
    subject: 'The whole sheet',
    fileName,
    ours: versionOf(ours, base),
    theirs: versionOf(theirs, base),
  });
  return changesBetween(fileName, ours, sheets[side]);
}
