import { moveSelection } from '../browser/navigation';
import { currentCell } from '../state/selection';
import type { Command, Menu } from './command';

function step(id: string, label: string, shortcut: string, cells: number, rows: number): Command {
  return {
    id: `go.${id}`,
    label,
    shortcuts: [shortcut],
    isEnabled: () => currentCell() !== undefined,
    run: () => moveSelection(cells, rows),
  };
}

const PAGE_ROWS = 8;

export const previousCellCommand = step('previous', 'Previous Cell', 'Left', -1, 0);
export const nextCellCommand = step('next', 'Next Cell', 'Right', 1, 0);

export const goMenu: Menu = {
  label: 'Go',
  sections: [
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
  ],
};
