import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { notify } from '../state/notices';
import { currentFont } from '../state/project';
import { selectCell } from '../state/selection';

export function openCharacter(codePoint: number): void {
  const address = currentFont().addressOf(codePoint);
  if (address) return selectCell(address);
  const name = `${formatCodePoint(codePoint)} ${displayCharacter(codePoint)}`.trim();
  notify('warning', `No sheet has a cell for ${name}.`, ['Add one from the Sheet menu.']);
}
