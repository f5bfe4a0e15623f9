import type { PlaceOptions, Placement } from '../../core/clipboard/place';
import { displayCharacter, formatCodePoint } from '../../core/unicode/code-point';
import { countOf } from '../../core/words';
import { ask } from '../dialogs/frame';
import { commit, useProject } from '../state/project';
import { selectCells, useSelection } from '../state/selection';
import { sameAddress } from '../../core/document/change';

const MAX_NAMED_GLYPHS = 8;

export function placeOptions(): PlaceOptions {
  return { reservedFileNames: useProject.getState().status.unreadFileNames };
}

export function nameOf(codePoint: number): string {
  return `${formatCodePoint(codePoint)} ${displayCharacter(codePoint)}`.trim();
}

async function mayOverwrite(codePoints: readonly number[], verb: string): Promise<boolean> {
  if (codePoints.length === 0) return true;
  const named = codePoints.slice(0, MAX_NAMED_GLYPHS).map(nameOf).join(', ');
  const moreCount = codePoints.length - MAX_NAMED_GLYPHS;
  const answer = await ask(
    `${verb} ${countOf(codePoints.length, 'drawn glyph')}?`,
    `There is ink already at ${named}${moreCount > 0 ? ` and ${moreCount} more` : ''}.`,
    [verb],
  );
  return answer !== undefined;
}

/** One undoable step, after asking about drawn glyphs. The cells written end up selected. */
export async function applyPlacement(
  label: string,
  { changes, targets, overwritten }: Placement,
  verb = 'Overwrite',
): Promise<void> {
  const { font } = useProject.getState();
  if (!(await mayOverwrite(overwritten, verb)) || font !== useProject.getState().font) return;
  commit(label, changes);
  const { current } = useSelection.getState();
  selectCells(targets, targets.find((target) => sameAddress(target, current)) ?? targets[0]);
}
