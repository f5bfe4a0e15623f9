import type { IncomingChange } from '../../core/api/outside';
import type { Change } from '../../core/document/change';
import { countOf } from '../../core/words';
import { dismissNotice, notify, useNotices } from '../state/notices';
import { currentFont } from '../state/project';

const MAX_DETAILS = 5;
const POSTPONED = 'Changes on disk conflict with yours. Save to choose between them.';
const TROUBLED = 'Some of the font’s files cannot be read now. The open font keeps its version.';

let shownTroubles = '';

function withdraw(text: string): void {
  for (const notice of useNotices.getState().notices)
    if (notice.text === text) dismissNotice(notice.id);
}

export function showPostponed(isPostponed: boolean): void {
  if (isPostponed) notify('warning', POSTPONED);
  else withdraw(POSTPONED);
}

/** Once for each new state of things, so that a dismissed notice stays away. */
export function showTroubles(troubles: readonly string[]): void {
  if (troubles.join() === shownTroubles) return;
  shownTroubles = troubles.join();
  if (troubles.length > 0) notify('warning', TROUBLED, troubles.slice(0, MAX_DETAILS));
  else withdraw(TROUBLED);
}

/** The notice of a removal stays until dismissed, since that may have been an accident. */
export function announceReload({ fileNames }: IncomingChange, changes: readonly Change[]): void {
  const removed = changes.flatMap((change) =>
    change.kind === 'sheet' && !currentFont().sheet(change.fileName) ? change.fileName : [],
  );
  const named = (names: readonly string[], noun: string): string =>
    names.length === 1 ? names[0] : countOf(names.length, noun);
  if (removed.length > 0) {
    const text = `Another program removed ${named(removed, 'sheet')}. Undo brings the glyphs back.`;
    notify('warning', text, removed.length > 1 ? removed.slice(0, MAX_DETAILS) : []);
  } else {
    notify('success', `Reloaded ${named(fileNames, 'file')}, changed by another program.`);
  }
}
