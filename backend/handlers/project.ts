import type { Handlers } from '../../core/api/call';
import type { StartFailure, projectCalls } from '../../core/api/project';
import { newFont } from '../../core/document/new-font';
import type { Preferences } from '../preferences';
import type { Workspace } from '../workspace';

export function projectHandlers(
  workspace: Workspace,
  preferences: Preferences,
  takeStartFailure: () => StartFailure | null,
): Handlers<typeof projectCalls> {
  return {
    currentProject: () => ({ project: workspace.snapshot(), failure: takeStartFailure() }),

    newProject({ name, cellSize }) {
      workspace.openUntitled(newFont(name, cellSize));
      return workspace.snapshot();
    },

    async openProject({ path: givenPath }) {
      await workspace.open(givenPath);
      return workspace.snapshot();
    },

    async edit({ projectId, stateId, changes }) {
      if (projectId !== workspace.project.id) return;
      await workspace.edit(changes, stateId);
      workspace.publishStatus();
      workspace.recheck();
    },

    save() {
      workspace.project.save();
      return workspace.publishStatus();
    },

    saveAs({ folder }) {
      workspace.project.saveAs(folder);
      const warning = workspace.rememberFolder();
      workspace.recheck();
      return { ...workspace.publishStatus(), warning };
    },

    convertSheet: ({ fileName }) => workspace.project.convertedSheet(fileName),

    recoveryNews: () => workspace.recovery.takeNews(),

    async recoverWork({ id }) {
      await workspace.openLeftWork(id);
      return workspace.snapshot();
    },

    discardWork: ({ id }) => void workspace.recovery.discard(id),

    clearRecentFolders() {
      preferences.update({ recentFolders: [] });
      workspace.publishStatus();
    },
  };
}
