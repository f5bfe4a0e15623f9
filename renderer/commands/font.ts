import type { Menu } from './command';
import { generateCommands } from './generate';
import { proofreadCommands } from './proofread';
import { spacingCommands } from './spacing';

export const fontMenu: Menu = {
  label: 'Font',
  sections: [spacingCommands, generateCommands, proofreadCommands],
};
