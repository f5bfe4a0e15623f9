import { showAbout, showShortcuts } from '../dialogs/help';
import { paletteCommand } from '../palette/palette';
import type { Menu } from './command';

export const helpMenu: Menu = {
  label: 'Help',
  sections: [
    [
      paletteCommand,
      { id: 'help.shortcuts', label: 'Mouse and Keys', shortcuts: ['F1'], run: showShortcuts },
    ],
    [{ id: 'help.about', label: 'About Inkgrid', run: showAbout }],
  ],
};
