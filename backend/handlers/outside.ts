import { isDeepStrictEqual } from 'node:util';
import type { ApiEvent } from '../../core/api';
import type { Handlers } from '../../core/api/call';
import type { outsideCalls } from '../../core/api/outside';
import type { FolderChange } from '../outside/read-folder';
import { watchFolder } from '../outside/watch-folder';
import type { Workspace } from '../workspace';

/** Some programs delete a file before they write it again. */
const REMOVAL_GRACE_MS = 1000;

export function outsideHandlers(
  workspace: Workspace,
  emit: (event: ApiEvent) => void,
): Handlers<typeof outsideCalls> {
  let stopWatching: (() => void) | undefined;
  let offered: FolderChange | undefined;
  let missingSinceMs = new Map<string, number>();

  workspace.onFolderChange((project) => {
    stopWatching?.();
    stopWatching = offered = undefined;
    missingSinceMs.clear();
    if (!project?.location) return;
    stopWatching = watchFolder(project.location, () =>
      emit({ name: 'outsideChange', payload: { projectId: project.id } }),
    );
  });

  function graceLeftMs(removedNames: readonly string[]): number {
    const now = performance.now();
    missingSinceMs = new Map(removedNames.map((name) => [name, missingSinceMs.get(name) ?? now]));
    return Math.max(-Infinity, ...missingSinceMs.values()) + REMOVAL_GRACE_MS - now;
  }

  return {
    readOutside({ projectId }) {
      const { project } = workspace;
      if (projectId !== project.id) return { change: null, troubles: [] };
      const earlierProblems = project.fileProblems;
      const { change, problems } = project.readFolder();
      if (!isDeepStrictEqual(earlierProblems, project.fileProblems)) {
        workspace.publishStatus();
        workspace.recheck();
      }
      const troubles = problems
        .filter(({ fileName }) => !fileName || project.font.sheet(fileName))
        .map(({ message }) => message);
      const retryAfterMs = graceLeftMs(change?.removedNames ?? []);
      if (retryAfterMs > 0) return { change: null, troubles, retryAfterMs };
      offered = change;
      return { change: change?.incoming ?? null, troubles };
    },

    acceptOutside({ projectId, changeId, fromStateId }) {
      if (projectId !== workspace.project.id || changeId !== offered?.incoming.id) return;
      workspace.project.acceptChange(offered, fromStateId);
      offered = undefined;
      workspace.publishStatus();
    },
  };
}
