import { Search } from 'lucide-react';
import { goToToDo } from '../actions/finding';
import { FILTER_LABELS, type Filter, setFilter, useFilter } from '../browser/filter';
import {
  SEARCH_FIELD_ID,
  extendSelection,
  moveSelection,
  selectSheet,
} from '../browser/navigation';
import { hasCell } from '../state/selection';
import type { Command, Menu } from './command';

function step(id: string, label: string, shortcut: string, cells: number, rows: number): Command {
  return {
    id: `go.${id}`,
    label,
    shortcuts: [shortcut],
    isEnabled: hasCell,
    run: () => moveSelection(cells, rows),
  };
}

function extend(key: string, cells: number, rows: number): Command {
  return {
    ...step(`extend${key}`, `Extend Selection ${key}`, `Shift+${key}`, cells, rows),
    run: () => extendSelection(cells, rows),
  };
}

const PAGE_ROWS = 8;
const MENU_CLOSE_MS = 50;

export const previousCellCommand = step('previous', 'Previous Cell', 'Left', -1, 0);
export const nextCellCommand = step('next', 'Next Cell', 'Right', 1, 0);

export const findCommand: Command = {
  id: 'go.find',
  label: 'Go to Glyph…',
  shortcuts: ['CmdOrCtrl+F', '/'],
  icon: Search,
  // A closing menu hands the focus back to where it was, so take it after that.
  run() {
    const focus = (): void => document.getElementById(SEARCH_FIELD_ID)?.focus();
    if (document.querySelector('[role=menu], [role=dialog]')) setTimeout(focus, MENU_CLOSE_MS);
    else focus();
  },
};

export const nextToDoCommand: Command = {
  id: 'go.nextToDo',
  label: 'Next To Do',
  shortcuts: ['N'],
  isEnabled: hasCell,
  run: () => goToToDo(1),
};

export const filterMenu: Menu = {
  label: 'Filter by Marker',
  sections: [
    (Object.keys(FILTER_LABELS) as Filter[]).map((filter) => ({
      id: `go.filter:${filter}`,
      label: `Show ${FILTER_LABELS[filter]}`,
      isChecked: () => useFilter.getState().filter === filter,
      run: () => setFilter(filter),
    })),
  ],
};

export const goMenu: Menu = {
  label: 'Go',
  sections: [
    [
      findCommand,
      nextToDoCommand,
      {
        id: 'go.previousToDo',
        label: 'Previous To Do',
        shortcuts: ['Shift+N'],
        isEnabled: hasCell,
        run: () => goToToDo(-1),
      },
      filterMenu,
    ],
    [
      previousCellCommand,
      nextCellCommand,
      step('up', 'Cell Above', 'Up', 0, -1),
      step('down', 'Cell Below', 'Down', 0, 1),
    ],
    [
      step('pageUp', 'Page Up', 'PageUp', 0, -PAGE_ROWS),
      step('pageDown', 'Page Down', 'PageDown', 0, PAGE_ROWS),
      step('first', 'First Cell', 'Home', -Infinity, 0),
      step('last', 'Last Cell', 'End', Infinity, 0),
    ],
    [
      {
        id: 'go.selectSheet',
        label: 'Select Whole Sheet',
        shortcuts: ['CmdOrCtrl+A'],
        textAction: 'selectAll',
        isEnabled: hasCell,
        run: selectSheet,
      },
      {
        label: 'Extend Selection',
        sections: [
          [extend('Left', -1, 0), extend('Right', 1, 0), extend('Up', 0, -1), extend('Down', 0, 1)],
        ],
      },
    ],
  ],
};
