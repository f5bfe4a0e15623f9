import { selectCell, useSelection } from '../state/selection';
import { type Line, stepFrom } from './grid';

let shownLines: readonly Line[] = [];

/** The arrow keys follow the rows as the browser shows them, which depends on its width. */
export function setShownLines(lines: readonly Line[]): void {
  shownLines = lines;
}

export function moveSelection(cells: number, rows: number): void {
  const { current } = useSelection.getState();
  if (current) selectCell(stepFrom(shownLines, current, cells, rows));
}
