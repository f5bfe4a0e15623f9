import type { Point } from '../../core/bitmap';
import { type CellAddress, sameAddress } from '../../core/document/change';
import type { FontDocument } from '../../core/document/document';
import { type Cell, endCodePoint, sheetHolds } from '../../core/sheets/sheet';
import { createStore } from './live';
import { currentFont, useProject } from './project';

/** Code points by the file name of their sheet. */
export type CellSet = ReadonlyMap<string, ReadonlySet<number>>;

interface Selection {
  /** The cell on the canvas. Null only while the font has no sheet. */
  readonly current: CellAddress | null;
  /** Every selected cell, `current` among them, or null if that is the only one. */
  readonly range: CellSet | null;
  /** Where a drag or a Shift+click extends from. */
  readonly anchor: CellAddress | null;
  /** The pixel that a problem points at. */
  readonly flaggedPixel: Point | null;
}

const FIRST_LETTER = 0x41;

export const useSelection = createStore<Selection>({
  current: null,
  range: null,
  anchor: null,
  flaggedPixel: null,
});

export function selectCell(current: CellAddress | null, flaggedPixel: Point | null = null): void {
  useSelection.setState({ current, range: null, anchor: current, flaggedPixel });
}

/** Selects several cells, and shows `current`, which must be one of them, on the canvas. */
export function selectCells(
  addresses: readonly CellAddress[],
  current: CellAddress | null = addresses.at(0) ?? null,
  anchor: CellAddress | null = current,
): void {
  if (!current) return;
  const range = new Map<string, Set<number>>();
  for (const { fileName, codePoint } of addresses) {
    const codePoints = range.get(fileName);
    if (codePoints) codePoints.add(codePoint);
    else range.set(fileName, new Set([codePoint]));
  }
  selectRange(range, current, anchor);
}

/** As `selectCells`, without an object for every cell. */
export function selectRange(
  range: CellSet,
  current: CellAddress,
  anchor: CellAddress | null,
): void {
  useSelection.setState({
    current,
    range: sizeOf(range) > 1 ? range : null,
    anchor,
    flaggedPixel: null,
  });
}

function sizeOf(cells: CellSet): number {
  let size = 0;
  for (const codePoints of cells.values()) size += codePoints.size;
  return size;
}

export function selectedCount({ current, range }: Selection = useSelection.getState()): number {
  return range ? sizeOf(range) : Number(current !== null);
}

export function isSelected(
  address: CellAddress,
  { current, range }: Selection = useSelection.getState(),
): boolean {
  return sameAddress(address, current) || !!range?.get(address.fileName)?.has(address.codePoint);
}

/** Menus ask after every change of state, and a range may hold a whole font. */
const listedRanges = new WeakMap<CellSet, readonly CellAddress[]>();

/** The cells that a transform, a marker or a copy acts on, in the browser's order. */
export function selectedAddresses(): readonly CellAddress[] {
  const { current, range } = useSelection.getState();
  if (!range) return current ? [current] : [];
  const addresses = listedRanges.get(range) ?? cellsIn(range);
  listedRanges.set(range, addresses);
  return addresses;
}

function cellsIn(range: CellSet): CellAddress[] {
  const addresses: CellAddress[] = [];
  for (const sheet of currentFont().sheets) {
    const { fileName } = sheet;
    for (const codePoint of Uint32Array.from(range.get(fileName) ?? []).sort())
      if (sheetHolds(sheet, codePoint)) addresses.push({ fileName, codePoint });
  }
  return addresses;
}

export function currentCell(): (Cell & { readonly address: CellAddress }) | undefined {
  const address = useSelection.getState().current;
  const cell = address && currentFont().cell(address);
  return cell ? { ...cell, address } : undefined;
}

export function hasCell(): boolean {
  return currentCell() !== undefined;
}

function nearestCell(font: FontDocument, codePoint: number): CellAddress | null {
  const sheet =
    font.sheets.findLast((each) => each.firstCodePoint <= codePoint) ?? font.sheets.at(0);
  if (!sheet) return null;
  const nearest = Math.max(sheet.firstCodePoint, Math.min(codePoint, endCodePoint(sheet) - 1));
  return font.addressOf(codePoint) ?? { fileName: sheet.fileName, codePoint: nearest };
}

/** Keeps the selection on a cell that exists. */
export function followFont(): void {
  let seenSheets: FontDocument['sheets'] | undefined;
  useProject.subscribe(({ font }, previous) => {
    const { current, range, anchor } = useSelection.getState();
    if (font !== previous.font) selectCell(nearestCell(font, FIRST_LETTER));
    else if (!current || !font.cell(current))
      selectCell(nearestCell(font, current?.codePoint ?? FIRST_LETTER));
    else if (range && font.sheets !== seenSheets) selectCells(cellsIn(range), current, anchor);
    seenSheets = font.sheets;
  });
}
