import { Redo2, Undo2 } from 'lucide-react';
import { type CellAddress, type Change, effectOf, sameAddress } from '../../core/document/change';
import { clipboardCommands, relocateCommands } from '../clipboard/commands';
import { currentFont, useProject } from '../state/project';
import { selectCell, useSelection } from '../state/selection';
import type { Command, Menu } from './command';
import { markerCommands } from './glyph';
import { clearCommand } from './transform';

function addressesOf(change: Change): CellAddress[] {
  if (change.kind === 'cell') return [change.address];
  return [...effectOf([change]).codePoints].flatMap(
    (codePoint) => currentFont().addressOf(codePoint) ?? [],
  );
}

/** Shows a glyph that an undo or redo changed, so that no change happens out of sight. */
function reveal(changes: readonly Change[]): void {
  const addresses = changes.flatMap(addressesOf);
  if (addresses.some((address) => sameAddress(address, useSelection.getState().current))) return;
  const changed = addresses.find((address) => currentFont().cell(address));
  if (changed) selectCell(changed);
}

export const undoCommand: Command = {
  id: 'edit.undo',
  get label() {
    return `Undo ${useProject.getState().history.undoLabel ?? ''}`.trim();
  },
  shortcuts: ['CmdOrCtrl+Z'],
  icon: Undo2,
  textAction: 'undo',
  isEnabled: () => useProject.getState().history.undoLabel !== undefined,
  run: () => reveal(useProject.getState().history.undo()),
};

export const redoCommand: Command = {
  id: 'edit.redo',
  get label() {
    return `Redo ${useProject.getState().history.redoLabel ?? ''}`.trim();
  },
  shortcuts: ['CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'],
  icon: Redo2,
  textAction: 'redo',
  isEnabled: () => useProject.getState().history.redoLabel !== undefined,
  run: () => reveal(useProject.getState().history.redo()),
};

/** What a right click on a cell offers. */
export const cellMenu: Menu = {
  label: 'Cell',
  sections: [markerCommands, [...clipboardCommands, clearCommand], relocateCommands],
};

export const editMenu: Menu = {
  label: 'Edit',
  sections: [[undoCommand, redoCommand], [...clipboardCommands, clearCommand], relocateCommands],
};
