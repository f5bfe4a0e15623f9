import type { IncomingChange } from '../../core/api/outside';
import { sameSize } from '../../core/bitmap';
import { mergeOutsideChange } from '../../core/document/merge';
import { countOf } from '../../core/words';
import { notify, withdrawNotice } from '../state/notices';
import { commit, currentFont } from '../state/project';

const MAX_DETAILS = 5;
const POSTPONED = 'Changes on disk conflict with yours. Save to choose between them.';
const TROUBLED = 'The font’s files cannot all be read now. This window still has the whole font.';

let shownTroubles = '';
const removalTexts: string[] = [];

export function showPostponed(isPostponed: boolean): void {
  if (isPostponed) notify('warning', POSTPONED);
  else withdrawNotice(POSTPONED);
}

/** Once for each new state of things, so that a dismissed notice stays away. */
export function showTroubles(troubles: readonly string[], saveAs: () => unknown): void {
  if (troubles.join() === shownTroubles) return;
  shownTroubles = troubles.join();
  if (troubles.length === 0) return withdrawNotice(TROUBLED);
  notify('warning', TROUBLED, troubles.slice(0, MAX_DETAILS), { label: 'Save As…', run: saveAs });
}

/** They speak of a font, or a folder, that is no longer the open one. */
export function withdrawNotices(): void {
  shownTroubles = '';
  for (const text of [POSTPONED, TROUBLED, ...removalTexts.splice(0)]) withdrawNotice(text);
}

/** Unlike Undo, it keeps the rest of the change and the work done since. */
function restore({ base, theirs, removedNames }: IncomingChange): void {
  const font = currentFont();
  const removedSheets = base.sheets.filter(({ fileName }) => removedNames.includes(fileName));
  const isFontJsonRemoved = removedSheets.length < removedNames.length;
  const sheets = removedSheets.filter(({ fileName }) => !font.sheet(fileName));
  const { changes } = mergeOutsideChange(font, {
    base: { ...theirs, sheets: [] },
    theirs: { ...(isFontJsonRemoved ? base : theirs), sheets },
  });
  commit('Restore', changes);
}

/** The notice of a removal stays until dismissed, since that may have been an accident. */
export function announceReload(change: IncomingChange): void {
  const { fileNames, base, theirs } = change;
  const removed = change.removedNames.filter((name) => !currentFont().sheet(name));
  const named = (names: readonly string[]): string =>
    names.length === 1 ? names[0] : countOf(names.length, 'file');
  if (removed.length === 0)
    return notify('success', `Reloaded ${named(fileNames)}, changed by another program.`);
  const text = `Another program removed ${named(removed)} from the font.`;
  removalTexts.push(text);
  const details = removed.length > 1 ? removed.slice(0, MAX_DETAILS) : [];
  if (!sameSize(base.info.cellSize, theirs.info.cellSize))
    return notify('warning', text, ['Undo brings the earlier font back.', ...details]);
  notify('warning', text, details, {
    label: 'Restore',
    run() {
      restore(change);
      withdrawNotice(text);
    },
  });
}
