import { type Bitmap, copyBitmap, sameSize } from '../bitmap';
import { parseSheetFileName } from '../sheets/file-name';
import {
  type Cell,
  type Sheet,
  cellAt,
  cellCount,
  copySheet,
  endCodePoint,
  isSkipped,
  sheetHolds,
  writeCell,
} from '../sheets/sheet';
import { formatCodePoint, isScalarValue } from '../unicode/code-point';
import { type CellAddress, type Change, type Effect, effectOf } from './change';
import type { FontInfo } from './info';
import { NO_SPACING, type Spacing, cellAdvance, pairKey } from './spacing';

/** A document as plain data, as it is loaded and sent to the window. */
export interface FontData {
  readonly info: FontInfo;
  readonly sheets: readonly Sheet[];
  readonly spacing?: Spacing;
}

const PAGE_BITS = 8;

/** Null stands for no entry. Returns the old value. */
function replaceEntry<Key extends string | number>(
  table: Record<Key, number>,
  key: Key,
  value: number | null,
): number | null {
  const old = table[key] ?? null;
  if (value === null) Reflect.deleteProperty(table, key);
  else table[key] = value;
  return old;
}

/** The font being edited. It changes only through `apply`. */
export class FontDocument {
  #info: FontInfo;
  readonly #advances: Record<number, number>;
  readonly #kerning: Record<string, number>;
  readonly #sheetsByName = new Map<string, Sheet>();
  /** Built on demand, so that changing many sheets at once sorts them once. */
  #index: { sorted: Sheet[]; byPage: Map<number, Sheet[]> } | undefined;
  readonly #listeners = new Set<(effect: Effect) => void>();

  /** Takes ownership of the sheets' arrays. */
  constructor({ info, sheets, spacing = NO_SPACING }: FontData) {
    this.#advances = { ...spacing.advances };
    this.#kerning = { ...spacing.kerning };
    this.#info = info;
    for (const sheet of sheets) this.#sheetsByName.set(sheet.fileName, sheet);
  }

  get info(): FontInfo {
    return this.#info;
  }

  /** A view that later edits change. */
  get spacing(): Spacing {
    return { advances: this.#advances, kerning: this.#kerning };
  }

  /** How far the pen moves for a glyph: its own advance, or else to the cell's right edge. */
  advance(codePoint: number): number {
    return this.#advances[codePoint] ?? cellAdvance(this.#info);
  }

  kerning(left: number, right: number): number {
    return this.#kerning[pairKey(left, right)] ?? 0;
  }

  /** Lowest first. The array is replaced when a sheet is added, replaced or removed. */
  get sheets(): readonly Sheet[] {
    return this.#indexed().sorted;
  }

  /** Shares its arrays with the document. */
  toData(): FontData {
    return { info: this.info, sheets: this.sheets, spacing: this.spacing };
  }

  sheet(fileName: string): Sheet | undefined {
    return this.#sheetsByName.get(fileName);
  }

  /** The sheets that have a cell for a code point, lowest first. */
  sheetsAt(codePoint: number): Sheet[] {
    const page = this.#indexed().byPage.get(codePoint >> PAGE_BITS) ?? [];
    return page.filter((sheet) => sheetHolds(sheet, codePoint));
  }

  /** The bitmap is a view that later edits change. */
  cell({ fileName, codePoint }: CellAddress): Cell | undefined {
    const sheet = this.sheet(fileName);
    return sheet && sheetHolds(sheet, codePoint) ? cellAt(sheet, codePoint) : undefined;
  }

  /** The cell that supplies a code point's glyph or, if none does, its first cell. */
  addressOf(codePoint: number): CellAddress | undefined {
    const sheets = this.sheetsAt(codePoint);
    const sheet = sheets.find((each) => !isSkipped(cellAt(each, codePoint))) ?? sheets.at(0);
    return sheet && { fileName: sheet.fileName, codePoint };
  }

  /** The glyph that the font has for a code point, as a view that later edits change. */
  glyphBitmap(codePoint: number): Bitmap | undefined {
    if (!isScalarValue(codePoint)) return undefined;
    for (const sheet of this.#indexed().byPage.get(codePoint >> PAGE_BITS) ?? []) {
      if (!sheetHolds(sheet, codePoint)) continue;
      const cell = cellAt(sheet, codePoint);
      if (!isSkipped(cell)) return cell.bitmap;
    }
    return undefined;
  }

  /** Every code point that has a cell, skipped or not, ascending and without repeats. */
  cellCodePoints(): number[] {
    const codePoints: number[] = [];
    let next = 0;
    for (const sheet of this.sheets) {
      const end = endCodePoint(sheet);
      for (next = Math.max(next, sheet.firstCodePoint); next < end; next++) codePoints.push(next);
    }
    return codePoints;
  }

  subscribe(listener: (effect: Effect) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  /** Applies all of the changes or, if one is invalid, none. Returns the list that undoes them. */
  apply(changes: readonly Change[]): Change[] {
    const inverse: Change[] = [];
    try {
      for (const change of changes) inverse.push(this.#applyOne(change));
    } catch (error) {
      for (const change of inverse.reverse()) this.#applyOne(change);
      throw error;
    }
    const effect = effectOf(changes);
    for (const listener of this.#listeners) listener(effect);
    return inverse.reverse();
  }

  #applyOne(change: Change): Change {
    switch (change.kind) {
      case 'cell':
        return { ...change, cell: this.#replaceCell(change.address, change.cell) };
      case 'sheet':
        return { ...change, sheet: this.#replaceSheet(change.fileName, change.sheet) };
      case 'advance':
        return {
          ...change,
          advance: replaceEntry(this.#advances, change.codePoint, change.advance),
        };
      case 'kerning': {
        const key = pairKey(change.left, change.right);
        return { ...change, amount: replaceEntry(this.#kerning, key, change.amount || null) ?? 0 };
      }
      case 'info':
        return { ...change, info: this.#replaceInfo(change.info) };
    }
  }

  #replaceCell({ fileName, codePoint }: CellAddress, cell: Cell): Cell {
    const sheet = this.sheet(fileName);
    if (!sheet || !sheetHolds(sheet, codePoint)) {
      throw new RangeError(`${fileName} has no cell for ${formatCodePoint(codePoint)}.`);
    }
    const old = cellAt(sheet, codePoint);
    if (!sameSize(cell.bitmap, old.bitmap) || cell.bitmap.data.length !== old.bitmap.data.length) {
      throw new RangeError(`The glyph for ${formatCodePoint(codePoint)} is not the cell's size.`);
    }
    const kept = { ...old, bitmap: copyBitmap(old.bitmap) };
    writeCell(sheet, codePoint, cell);
    return kept;
  }

  #replaceSheet(fileName: string, sheet: Sheet | null): Sheet | null {
    const old = this.sheet(fileName) ?? null;
    if (sheet) {
      const { cellSize } = this.#info;
      const isSound =
        sheet.fileName === fileName &&
        parseSheetFileName(fileName) === sheet.firstCodePoint &&
        sameSize(sheet.cellSize, cellSize) &&
        sheet.markers.length === cellCount(sheet) &&
        sheet.pixels.length === cellCount(sheet) * cellSize.width * cellSize.height;
      if (!isSound) throw new RangeError(`${fileName} does not fit its name or the font's cell.`);
      // Copied, since later edits write into it while the history still holds the change.
      this.#sheetsByName.set(fileName, copySheet(sheet));
    } else {
      this.#sheetsByName.delete(fileName);
    }
    this.#index = undefined;
    return old;
  }

  #replaceInfo(info: FontInfo): FontInfo {
    const old = this.#info;
    if (!sameSize(info.cellSize, old.cellSize) && this.#sheetsByName.size > 0) {
      throw new RangeError('The cell size cannot change under existing sheets.');
    }
    this.#info = info;
    return old;
  }

  #indexed(): { sorted: Sheet[]; byPage: Map<number, Sheet[]> } {
    if (this.#index) return this.#index;
    const sorted = [...this.#sheetsByName.values()].sort(
      (a, b) => a.firstCodePoint - b.firstCodePoint || (a.fileName < b.fileName ? -1 : 1),
    );
    const byPage = new Map<number, Sheet[]>();
    for (const sheet of sorted) {
      const lastPage = (endCodePoint(sheet) - 1) >> PAGE_BITS;
      for (let page = sheet.firstCodePoint >> PAGE_BITS; page <= lastPage; page++) {
        byPage.set(page, [...(byPage.get(page) ?? []), sheet]);
      }
    }
    return (this.#index = { sorted, byPage });
  }
}
