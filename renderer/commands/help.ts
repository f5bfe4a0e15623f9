import { showAbout, showShortcuts } from '../dialogs/help';
import type { Menu } from './command';

export const helpMenu: Menu = {
  label: 'Help',
  sections: [
    [{ id: 'help.shortcuts', label: 'Mouse and Keys', shortcuts: ['F1'], run: showShortcuts }],
    [{ id: 'help.about', label: 'About Inkgrid', run: showAbout }],
  ],
};
