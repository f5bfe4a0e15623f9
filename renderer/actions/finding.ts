import { type Standing, coverBlock, nextMarked, queueAsToDo } from '../../core/document/coverage';
import type { UnicodeBlock } from '../../core/unicode/blocks';
import { MARKER_STYLES } from '../markers';
import { notify } from '../state/notices';
import { commit, currentFont, useProject } from '../state/project';
import { selectCell, useSelection } from '../state/selection';

export function describeStanding(standing: Standing): string {
  if (standing === 'absent') return 'Not in the font';
  if (standing === 'stray') return 'Stray pixel';
  return MARKER_STYLES[standing === 'glyph' ? 'none' : standing].meaning;
}

function unreadFileNames(): readonly string[] {
  return useProject.getState().status.unreadFileNames;
}

export function goToToDo(direction: 1 | -1): void {
  const { current } = useSelection.getState();
  const address = current && nextMarked(currentFont(), current, 'blue', direction);
  if (address) selectCell(address);
  else notify('success', 'Nothing is marked to do.');
}

/** One undoable step. Opens the first of them. */
export function queueCharacters(codePoints: readonly number[]): void {
  const { changes, addresses } = queueAsToDo(currentFont(), codePoints, unreadFileNames());
  commit('Queue as To Do', changes);
  const [first] = addresses.values();
  if (first) selectCell(first);
}

/** Adds the cell, as to do, if the font lacks it. */
export function goToCodePoint(codePoint: number): void {
  const address = currentFont().addressOf(codePoint);
  if (address) selectCell(address);
  else queueCharacters([codePoint]);
}

export function addBlock(block: UnicodeBlock): void {
  const font = currentFont();
  const { changes, addresses } = coverBlock(font, block, unreadFileNames());
  commit(`Add ${block.name}`, changes);
  const added = [...addresses.values()];
  const first = added.find((address) => font.cell(address)?.marker === 'blue') ?? added.at(0);
  if (first) selectCell(first);
}

/** Opens the block's first glyph or, failing that, its first cell. */
export function goToBlock({ first, last }: UnicodeBlock): void {
  const font = currentFont();
  let found;
  for (let codePoint = first; codePoint <= last; codePoint++) {
    if (font.glyphBitmap(codePoint)) return goToCodePoint(codePoint);
    found ??= font.addressOf(codePoint);
  }
  if (found) selectCell(found);
}
