// Brings what other programs do to the project's folder into the window, as undoable steps.
import type { IncomingChange } from '../../core/api/outside';
import { mergeOutsideChange } from '../../core/document/merge';
import { call, onEvent } from '../api';
import { isDialogOpen } from '../dialogs/host';
import { reportFailure } from '../state/notices';
import { useProject } from '../state/project';
import { askWhichVersions } from './conflict-dialog';
import { announceReload, showPostponed, showTroubles, withdrawNotices } from './notices';

const BUSY_CHECK_MS = 50;

let looking: Promise<boolean> | undefined;
let isLookWanted = false;
let saveElsewhere: () => unknown;
/** The change whose conflicts the designer left for later. Only a save asks about it again. */
let postponedId: string | undefined;

function pause(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/** An open dialog holds values of the font that it would write back. */
function isBusy(): boolean {
  return useProject.getState().history.isGestureOpen || isDialogOpen();
}

/** Resolves to whether the change is now in the font. */
async function merge(change: IncomingChange): Promise<boolean> {
  const { font, history, status } = useProject.getState();
  const fromStateId = history.stateId;
  let merged = mergeOutsideChange(font, change);
  if (merged.conflicts.length > 0) {
    const picks = await askWhichVersions(merged.conflicts);
    if (useProject.getState().history !== history) return false;
    if (!picks || history.stateId !== fromStateId) {
      postponedId = change.id;
      showPostponed(true);
      return false;
    }
    merged = mergeOutsideChange(font, change, picks);
  }
  // Both calls leave in one turn, so no save comes between them.
  history.commit('Reload', merged.changes);
  const { projectId } = status;
  await call('acceptOutside', { projectId, changeId: change.id, fromStateId });
  if (merged.changes.length > 0) announceReload(change);
  return true;
}

/** Resolves to whether the folder holds nothing more to merge. */
async function catchUp(): Promise<boolean> {
  const { history, status } = useProject.getState();
  while (useProject.getState().history === history) {
    if (isBusy()) {
      await pause(BUSY_CHECK_MS);
      continue;
    }
    const { stateId } = history;
    const { change, troubles, retryAfterMs } = await call('readOutside', {
      projectId: status.projectId,
    });
    if (retryAfterMs) await pause(retryAfterMs);
    // The answer is for the font as it was when we asked.
    const isStale = useProject.getState().history !== history || history.stateId !== stateId;
    if (retryAfterMs || isStale || isBusy()) continue;
    showTroubles(troubles, saveElsewhere);
    if (change && change.id === postponedId) return false;
    postponedId = undefined;
    showPostponed(false);
    return !change || merge(change);
  }
  return false;
}

async function lookWhileWanted(): Promise<boolean> {
  try {
    let isMerged = false;
    while (isLookWanted) {
      isLookWanted = false;
      isMerged = await catchUp();
    }
    return isMerged;
  } finally {
    looking = undefined;
  }
}

/** One look at a time; a request during one is answered by a further look. */
function look(): Promise<boolean> {
  isLookWanted = true;
  return (looking ??= lookWhileWanted());
}

/** Takes in what the watcher missed or the designer put off. Resolves to whether a save may go on. */
export function mergeBeforeSaving(): Promise<boolean> {
  postponedId = undefined;
  return look();
}

/** `saveAs` is offered while the font's files are missing. */
export function followOutsideChanges(saveAs: () => unknown): void {
  saveElsewhere = saveAs;
  const lookQuietly = (): void => {
    // A lost connection has its own report, and a save looks again.
    if (useProject.getState().status.folder) look().catch(() => undefined);
  };
  onEvent('outsideChange', ({ projectId }) => {
    if (projectId === useProject.getState().status.projectId) look().catch(reportFailure);
  });
  useProject.subscribe(({ history, status }, previous) => {
    if (history === previous.history && status.folder === previous.status.folder) return;
    postponedId = undefined;
    withdrawNotices();
    lookQuietly();
  });
  // Network shares report no changes.
  addEventListener('focus', lookQuietly);
  lookQuietly();
}
