import { type ReactNode, useState } from 'react';
import { sheetFileName } from '../../core/sheets/file-name';
import { NEW_SHEET_COLUMNS, type Sheet, createSheet, endCodePoint } from '../../core/sheets/sheet';
import { MAX_CODE_POINT, formatCodePoint, parseCodePoint } from '../../core/unicode/code-point';
import { putSheet } from '../actions/sheets';
import { currentFont, useProject } from '../state/project';
import { selectCell } from '../state/selection';
import { DialogFrame, Field } from './frame';
import { type Close, showDialog } from './host';

const MAX_NEW_ROWS = 256;

function objectionTo(first: number, end: number): string | undefined {
  if (end - 1 > MAX_CODE_POINT) return 'Unicode ends at U+10FFFF.';
  const overlapped = currentFont().sheets.find(
    (sheet) => sheet.firstCodePoint < end && first < endCodePoint(sheet),
  );
  if (overlapped) return `It would overlap ${overlapped.fileName}.`;
  const wanted = sheetFileName(first).toLowerCase();
  const unread = useProject
    .getState()
    .status.unreadFileNames.find((name) => name.toLowerCase() === wanted);
  return unread && `${unread} exists and could not be read.`;
}

function firstFreeCodePoint(): number {
  let free = currentFont().sheets.at(0)?.firstCodePoint ?? 0;
  for (const sheet of currentFont().sheets)
    if (sheet.firstCodePoint <= free) free = Math.max(free, endCodePoint(sheet));
  return free;
}

function AddSheetDialog({ close }: { close: Close<Sheet> }): ReactNode {
  const [firstText, setFirstText] = useState(() => formatCodePoint(firstFreeCodePoint()));
  const [rowsText, setRowsText] = useState('4');
  const first = parseCodePoint(firstText);
  const rows = Number(rowsText);
  const end = (first ?? 0) + rows * NEW_SHEET_COLUMNS;
  return (
    <DialogFrame
      title="Add a sheet"
      submitLabel="Add"
      onSubmit={() => close(createSheet(first ?? 0, rows, currentFont().info.cellSize, 'blue'))}
      onCancel={close}
      objection={first === undefined ? 'Write a code point like U+0100.' : objectionTo(first, end)}
    >
      <Field
        label="First code point"
        autoFocus
        value={firstText}
        onChange={(event) => setFirstText(event.target.value)}
      />
      <Field
        label="Rows"
        hint={
          first !== undefined && Number.isInteger(rows) && rows > 0
            ? `${formatCodePoint(first)} to ${formatCodePoint(end - 1)}, all marked to do.`
            : undefined
        }
        type="number"
        required
        min={1}
        max={MAX_NEW_ROWS}
        value={rowsText}
        onChange={(event) => setRowsText(event.target.value)}
      />
    </DialogFrame>
  );
}

export async function addSheet(): Promise<void> {
  const sheet = await showDialog<Sheet>((close) => <AddSheetDialog close={close} />);
  if (!sheet) return;
  putSheet('Add Sheet', sheet);
  selectCell({ fileName: sheet.fileName, codePoint: sheet.firstCodePoint });
}
