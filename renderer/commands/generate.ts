import { buildAccentedLetters, generateGraphicCharacters } from '../generate/actions';
import type { Command } from './command';

export const generateCommands: readonly Command[] = [
  {
    id: 'generate.accented',
    label: 'Build Accented Letters…',
    shortcuts: ['CmdOrCtrl+Shift+A'],
    run: buildAccentedLetters,
  },
  {
    id: 'generate.graphics',
    label: 'Generate Boxes, Blocks and Braille…',
    shortcuts: ['CmdOrCtrl+Shift+X'],
    run: generateGraphicCharacters,
  },
];
