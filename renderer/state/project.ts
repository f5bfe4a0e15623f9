import type { OpenedProject, ProblemList, ProjectStatus } from '../../core/api/project';
import type { Change } from '../../core/document/change';
import { FontDocument } from '../../core/document/document';
import { History } from '../../core/document/history';
import { messageOf } from '../../core/errors';
import { call, onEvent } from '../api';
import { createStore } from './live';
import { notify } from './notices';

interface ProjectState {
  /** Changes in place; `revision` says when. */
  readonly font: FontDocument;
  readonly history: History;
  /** Rises with every edit, after that edit has been sent to the backend. */
  readonly revision: number;
  readonly status: ProjectStatus;
  readonly problems: ProblemList;
}

/** Filled by `showProject` before anything is drawn. */
export const useProject = createStore({ revision: 0 } as ProjectState);

export function showProject({ font: data, stateId: firstStateId, status }: OpenedProject): void {
  const { projectId } = status;
  const font = new FontDocument(data);
  const history: History = new History(font, firstStateId, (changes, stateId) => {
    if (changes.length > 0)
      call('edit', { projectId, stateId, changes: [...changes] }).catch(
        (error: unknown) => void takeBackRefusedEdit(history, error),
      );
    useProject.setState(({ revision }) => ({ revision: revision + 1 }));
  });
  const problems = { projectId, problems: [], totalCount: 0 };
  useProject.setState(({ revision }) => ({
    font,
    history,
    status,
    problems,
    revision: revision + 1,
  }));
}

/** A save writes the backend's font, so the window must not go on showing another. */
async function takeBackRefusedEdit(history: History, error: unknown): Promise<void> {
  while (useProject.getState().history === history) {
    const { stateId } = history;
    // A lost connection has its own report.
    const current = await call('currentProject', {}).catch(() => undefined);
    if (!current || useProject.getState().history !== history) return;
    if (history.stateId !== stateId) continue;
    showProject(current.project);
    notify('error', 'A change could not be kept, and has been taken back.', [messageOf(error)]);
  }
}

export function followBackend(): void {
  const isCurrent = (projectId: string): boolean =>
    projectId === useProject.getState().status?.projectId;
  onEvent('status', (status) => isCurrent(status.projectId) && useProject.setState({ status }));
  onEvent(
    'problems',
    (problems) => isCurrent(problems.projectId) && useProject.setState({ problems }),
  );
}

export function currentFont(): FontDocument {
  return useProject.getState().font;
}

/** The font, drawing the component again after every edit. */
export function useFont(): FontDocument {
  useProject((state) => state.revision);
  return useProject((state) => state.font);
}

/** Makes one undoable step. `label` completes "Undo …". */
export function commit(label: string, changes: readonly Change[]): void {
  useProject.getState().history.commit(label, changes);
}

export function hasUnsavedWork({ history, status }: ProjectState = useProject.getState()): boolean {
  return history.stateId !== status.savedStateId;
}
