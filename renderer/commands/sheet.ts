import { ChartBarBig, Plus, TextSearch } from 'lucide-react';
import { addRow, canAddRow, currentSheet, removeLastRow, removeSheet } from '../actions/sheets';
import { addSheet } from '../dialogs/add-sheet';
import { showBlocks } from '../dialogs/blocks';
import { findMissingCharacters } from '../dialogs/missing-characters';
import type { Command, Menu } from './command';

export const addSheetCommand: Command = {
  id: 'sheet.add',
  label: 'Add Sheet…',
  icon: Plus,
  run: addSheet,
};

export const blocksCommand: Command = {
  id: 'sheet.blocks',
  label: 'Unicode Blocks…',
  shortcuts: ['CmdOrCtrl+B'],
  icon: ChartBarBig,
  run: showBlocks,
};

export const missingCharactersCommand: Command = {
  id: 'sheet.missing',
  label: 'Find Missing Characters…',
  shortcuts: ['CmdOrCtrl+G'],
  icon: TextSearch,
  run: findMissingCharacters,
};

export const sheetMenu: Menu = {
  label: 'Sheet',
  sections: [
    [
      { id: 'sheet.addRow', label: 'Add Row', isEnabled: canAddRow, run: addRow },
      {
        id: 'sheet.removeRow',
        label: 'Remove Last Row',
        isEnabled: () => (currentSheet()?.rows ?? 0) > 1,
        run: removeLastRow,
      },
    ],
    [
      addSheetCommand,
      {
        id: 'sheet.remove',
        label: 'Remove Sheet',
        isEnabled: () => currentSheet() !== undefined,
        run: removeSheet,
      },
    ],
    [blocksCommand, missingCharactersCommand],
  ],
};
