import type { CellAddress } from '../../core/document/change';
import { selectCell, selectCells, selectRange, useSelection } from '../state/selection';
import { type Line, cellsBetween, stepFrom } from './grid';

export const GRID_ID = 'cell-grid';
export const SEARCH_FIELD_ID = 'glyph-search';

let shownLines: readonly Line[] = [];

/** The arrow keys follow the rows as the browser shows them, which depends on its width. */
export function setShownLines(lines: readonly Line[]): void {
  shownLines = lines;
}

export function focusGrid(): void {
  document.getElementById(GRID_ID)?.focus();
}

export function moveSelection(cells: number, rows: number): void {
  const { current } = useSelection.getState();
  if (current) selectCell(stepFrom(shownLines, current, cells, rows));
}

/** Selects the shown cells from the anchor to `address`, and those `kept`. */
export function extendSelectionTo(address: CellAddress, kept: readonly CellAddress[] = []): void {
  const anchor = useSelection.getState().anchor ?? address;
  selectCells(kept.concat(cellsBetween(shownLines, anchor, address)), address, anchor);
}

export function extendSelection(cells: number, rows: number): void {
  const { current } = useSelection.getState();
  if (current) extendSelectionTo(stepFrom(shownLines, current, cells, rows));
}

/** Only the cells that the filter shows: a command must not reach what cannot be seen. */
export function selectSheet(): void {
  const { current } = useSelection.getState();
  if (!current) return;
  const shown = new Set<number>();
  for (const { sheet, codePoints } of shownLines)
    if (sheet.fileName === current.fileName)
      for (const codePoint of codePoints) shown.add(codePoint);
  selectRange(new Map([[current.fileName, shown]]), current, current);
}
