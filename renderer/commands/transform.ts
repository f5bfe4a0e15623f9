import {
  Bold,
  Contrast,
  FlipHorizontal2,
  FlipVertical2,
  Italic,
  type LucideIcon,
  RotateCcw,
  RotateCw,
  Trash2,
} from 'lucide-react';
import {
  type Transform,
  clear,
  embolden,
  flipHorizontally,
  flipVertically,
  invert,
  nudge,
  rotate,
  slant,
} from '../../core/editing/glyph-transforms';
import { transformCells } from '../../core/editing/transform-cells';
import { clearMarqueePixels, marqueeRect, transformMarquee } from '../canvas/marquee';
import { useProject } from '../state/project';
import { hasCell, selectedAddresses } from '../state/selection';
import type { Command } from './command';

/** Acts on the marquee if there is one, and else on every selected cell. */
function applyTransform(label: string, transform: Transform): void {
  const { font, history } = useProject.getState();
  if (!marqueeRect()) return transformCells(font, history, label, selectedAddresses(), transform);
  const { baseline, cellSize } = font.info;
  transformMarquee(label, (pixels) => {
    const row = Math.max(0, Math.floor((pixels.y + pixels.height / 2) / cellSize.height));
    return transform.ofMarquee(pixels, row * cellSize.height + baseline);
  });
}

function command(
  id: string,
  label: string,
  shortcut: string,
  transform: Transform,
  icon?: LucideIcon,
): Command {
  return {
    id: `transform.${id}`,
    label,
    shortcuts: [shortcut],
    icon,
    isEnabled: hasCell,
    run: () => applyTransform(label, transform),
  };
}

export const nudgeCommands: readonly Command[] = [
  command('nudgeLeft', 'Nudge Left', 'Alt+Left', nudge(-1, 0)),
  command('nudgeRight', 'Nudge Right', 'Alt+Right', nudge(1, 0)),
  command('nudgeUp', 'Nudge Up', 'Alt+Up', nudge(0, -1)),
  command('nudgeDown', 'Nudge Down', 'Alt+Down', nudge(0, 1)),
];

// The icons are named for their axis, and the commands for the way that the ink moves.
export const turnCommands: readonly Command[] = [
  command('flipHorizontally', 'Flip Horizontally', 'H', flipHorizontally, FlipVertical2),
  command('flipVertically', 'Flip Vertically', 'V', flipVertically, FlipHorizontal2),
  command('rotateRight', 'Rotate Right', 'T', rotate(true), RotateCw),
  command('rotateLeft', 'Rotate Left', 'Shift+T', rotate(false), RotateCcw),
];

export const styleCommands: readonly Command[] = [
  command('invert', 'Invert', 'I', invert, Contrast),
  command('embolden', 'Embolden', 'Shift+B', embolden, Bold),
  command('slant', 'Slant', 'S', slant, Italic),
];

export const clearCommand: Command = {
  id: 'glyph.clear',
  label: 'Clear',
  shortcuts: ['Delete', 'Backspace'],
  icon: Trash2,
  isEnabled: hasCell,
  run: () => (marqueeRect() ? clearMarqueePixels() : applyTransform('Clear', clear)),
};
