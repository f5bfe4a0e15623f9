import type { ApiEvent } from '../../core/api';
import type { Handlers } from '../../core/api/call';
import type { outsideCalls } from '../../core/api/outside';
import type { FolderChange } from '../outside/read-folder';
import { watchFolder } from '../outside/watch-folder';
import type { Workspace } from '../workspace';

/** Some programs delete a file before they write it again. */
const REMOVAL_GRACE_MS = 1000;
const UNSTEADY_RETRY_MS = 100;
/** A window that is closed, hung or in a dialog does not ask, yet missing files must be noticed. */
const WINDOW_PATIENCE_MS = 400;

export function outsideHandlers(
  workspace: Workspace,
  emit: (event: ApiEvent) => void,
): Handlers<typeof outsideCalls> {
  let stopWatching: (() => void) | undefined;
  let offered: FolderChange | undefined;
  let ownLookTimer: NodeJS.Timeout | undefined;
  let missingSinceMs = new Map<string, number>();

  workspace.onFolderChange((project) => {
    stopWatching?.();
    stopWatching = offered = undefined;
    clearTimeout(ownLookTimer);
    missingSinceMs.clear();
    if (!project?.location) return;
    stopWatching = watchFolder(project.location, () => {
      clearTimeout(ownLookTimer);
      ownLookTimer = setTimeout(lookWithoutWindow, WINDOW_PATIENCE_MS).unref();
      emit({ name: 'outsideChange', payload: { projectId: project.id } });
    });
  });

  function lookWithoutWindow(): void {
    try {
      workspace.readFolder();
    } catch {
      // The window's own look will meet the same failure, and can report it.
    }
  }

  function graceLeftMs(removedNames: readonly string[]): number {
    const now = performance.now();
    missingSinceMs = new Map(removedNames.map((name) => [name, missingSinceMs.get(name) ?? now]));
    return Math.max(-Infinity, ...missingSinceMs.values()) + REMOVAL_GRACE_MS - now;
  }

  return {
    readOutside({ projectId }) {
      const { project } = workspace;
      if (projectId !== project.id) return { change: null, troubles: [] };
      clearTimeout(ownLookTimer);
      const reading = workspace.readFolder();
      const { troubles } = project;
      if (!reading) return { change: null, troubles, retryAfterMs: UNSTEADY_RETRY_MS };
      const { change } = reading;
      const retryAfterMs = graceLeftMs(change?.incoming.removedNames ?? []);
      if (retryAfterMs > 0) return { change: null, troubles, retryAfterMs };
      offered = change;
      return { change: change?.incoming ?? null, troubles };
    },

    acceptOutside({ projectId, changeId, fromStateId }) {
      if (projectId !== workspace.project.id || changeId !== offered?.incoming.id) return;
      workspace.acceptChange(offered, fromStateId);
      offered = undefined;
    },
  };
}
