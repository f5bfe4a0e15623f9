import { FoldHorizontal, RotateCcw } from 'lucide-react';
import {
  currentCharacter,
  fitAdvances,
  resetAdvances,
  selectedCharacters,
  stepAdvances,
  stepKerning,
} from '../actions/spacing';
import { askToFitAdvances } from '../dialogs/fit-advances';
import { editKerningPairs } from '../dialogs/kerning-pairs';
import { askToResizeCell } from '../dialogs/resize-cell';
import { currentFont } from '../state/project';
import { selectedAddresses } from '../state/selection';
import type { Command, Menu } from './command';

const hasCharacter = (): boolean => currentCharacter() !== undefined;

function stepCommand(id: string, label: string, key: string, run: () => void): Command {
  return { id: `font.${id}`, label, shortcuts: [key], isEnabled: hasCharacter, run };
}

export const fitAdvanceCommand: Command = {
  id: 'font.fitAdvance',
  label: 'Fit Advance to Ink',
  icon: FoldHorizontal,
  isEnabled: hasCharacter,
  run: () => fitAdvances(selectedAddresses()),
};

export const resetAdvanceCommand: Command = {
  id: 'font.resetAdvance',
  label: 'Reset Advance',
  icon: RotateCcw,
  isEnabled() {
    const { advances } = currentFont().spacing;
    return selectedAddresses().some(({ codePoint }) => codePoint in advances);
  },
  run: () => resetAdvances(selectedCharacters()),
};

const advanceMenu: Menu = {
  label: 'Advance',
  sections: [
    [
      stepCommand('narrow', 'Narrow Advance', '[', () => stepAdvances(-1)),
      stepCommand('widen', 'Widen Advance', ']', () => stepAdvances(1)),
      fitAdvanceCommand,
      resetAdvanceCommand,
    ],
    [
      { id: 'font.fitAdvances', label: 'Fit Advances in Bulk…', run: askToFitAdvances },
      {
        id: 'font.resetAdvances',
        label: 'Reset All Advances',
        run: () => resetAdvances(Object.keys(currentFont().spacing.advances).map(Number)),
      },
    ],
  ],
};

const kerningMenu: Menu = {
  label: 'Kerning',
  sections: [
    [
      stepCommand('tightenLeft', 'Kern Left Pair Tighter', '{', () => stepKerning('left', -1)),
      stepCommand('loosenLeft', 'Kern Left Pair Looser', '}', () => stepKerning('left', 1)),
      stepCommand('tightenRight', 'Kern Right Pair Tighter', ',', () => stepKerning('right', -1)),
      stepCommand('loosenRight', 'Kern Right Pair Looser', '.', () => stepKerning('right', 1)),
    ],
    [
      {
        id: 'font.kerningPairs',
        label: 'Kerning Pairs…',
        shortcuts: ['Shift+K'],
        run: editKerningPairs,
      },
    ],
  ],
};

export const spacingCommands: readonly (Command | Menu)[] = [
  { id: 'font.resizeCell', label: 'Resize Cell…', run: askToResizeCell },
  advanceMenu,
  kerningMenu,
];
