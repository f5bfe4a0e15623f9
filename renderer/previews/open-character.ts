import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { goToCodePoint } from '../actions/finding';
import { ask } from '../dialogs/frame';
import { currentFont } from '../state/project';

/** A click alone does not change the font, so a character without a cell is asked about. */
export async function openCharacter(codePoint: number): Promise<void> {
  const name = `${formatCodePoint(codePoint)} ${displayCharacter(codePoint)}`.trim();
  const isWanted =
    currentFont().addressOf(codePoint) ??
    (await ask(`Add ${name}?`, 'No sheet has a cell for it yet.', ['Add and Draw']));
  if (isWanted) goToCodePoint(codePoint);
}
