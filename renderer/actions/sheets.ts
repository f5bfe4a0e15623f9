import { hasInk } from '../../core/bitmap';
import { type Sheet, cellAt, endCodePoint, withRows } from '../../core/sheets/sheet';
import { MAX_CODE_POINT } from '../../core/unicode/code-point';
import { countOf } from '../../core/words';
import { ask } from '../dialogs/frame';
import { commit, currentFont } from '../state/project';
import { selectCell, useSelection } from '../state/selection';

export function currentSheet(): Sheet | undefined {
  const { current } = useSelection.getState();
  return current ? currentFont().sheet(current.fileName) : undefined;
}

export function putSheet(label: string, sheet: Sheet): void {
  commit(label, [{ kind: 'sheet', fileName: sheet.fileName, sheet }]);
}

export function canAddRow(): boolean {
  const sheet = currentSheet();
  return sheet !== undefined && endCodePoint(sheet) <= MAX_CODE_POINT;
}

export function addRow(): void {
  const sheet = currentSheet();
  if (!sheet) return;
  putSheet('Add Row', withRows(sheet, sheet.rows + 1));
  selectCell({ fileName: sheet.fileName, codePoint: endCodePoint(sheet) });
}

/** Asks only if there are drawings to lose. */
async function confirmRemoval(what: string, sheet: Sheet, fromCodePoint: number): Promise<boolean> {
  let drawnCount = 0;
  for (let codePoint = fromCodePoint; codePoint < endCodePoint(sheet); codePoint++) {
    if (hasInk(cellAt(sheet, codePoint).bitmap)) drawnCount++;
  }
  const message = `It holds ${countOf(drawnCount, 'drawn cell')}. Undo brings it back until you close the font.`;
  return drawnCount === 0 || (await ask(`Remove ${what}?`, message, ['Remove'])) !== undefined;
}

export async function removeLastRow(): Promise<void> {
  const sheet = currentSheet();
  if (
    sheet &&
    (await confirmRemoval(
      `the last row of ${sheet.fileName}`,
      sheet,
      endCodePoint(sheet) - sheet.columns,
    ))
  ) {
    putSheet('Remove Row', withRows(sheet, sheet.rows - 1));
  }
}

export async function removeSheet(): Promise<void> {
  const sheet = currentSheet();
  if (sheet && (await confirmRemoval(sheet.fileName, sheet, sheet.firstCodePoint))) {
    commit('Remove Sheet', [{ kind: 'sheet', fileName: sheet.fileName, sheet: null }]);
  }
}
