import { MARKERS, hasStrays, mendStrays } from '../../core/sheets/sheet';
import { editSelectedCells } from '../actions/cells';
import { MARKER_STYLES } from '../markers';
import { currentCell, hasCell } from '../state/selection';
import type { Command, Menu } from './command';
import { nudgeCommands, styleCommands, turnCommands } from './transform';

export const markerCommands = MARKERS.map((marker): Command => ({
  id: `glyph.mark:${marker}`,
  label: MARKER_STYLES[marker].commandLabel,
  shortcuts: [MARKER_STYLES[marker].shortcut],
  isEnabled: hasCell,
  isChecked: () => currentCell()?.marker === marker,
  run: () => editSelectedCells('Marker', (cell) => ({ ...cell, marker })),
}));

export const mendCommand: Command = {
  id: 'glyph.mend',
  label: 'Mend Stray Pixels',
  isEnabled() {
    const cell = currentCell();
    return cell !== undefined && hasStrays(cell.bitmap);
  },
  run: () => editSelectedCells('Mend', (cell) => ({ ...cell, bitmap: mendStrays(cell.bitmap) })),
};

export const glyphMenu: Menu = {
  label: 'Glyph',
  sections: [markerCommands, nudgeCommands, turnCommands, styleCommands, [mendCommand]],
};
