import type { CellAddress } from '../../core/document/change';
import type { Problem } from '../../core/problems/problem';
import { createStore } from '../state/live';
import { commit, currentFont, useProject } from '../state/project';
import { selectCell } from '../state/selection';

/** The problem last gone to. Its index says where to go on from once it is mended. */
const useCursor = createStore({ projectId: '', key: '', index: 0 });

export function keyOf(problem: Problem): string {
  return problem.id ?? problem.message;
}

export function addressOf({ fileName, codePoint }: Problem): CellAddress | undefined {
  return fileName === undefined || codePoint === undefined ? undefined : { fileName, codePoint };
}

/** A dismissed finding leaves at once, without waiting for the backend's next check. */
export function listedProblems(): Problem[] {
  const dismissed = new Set(currentFont().info.dismissed);
  return useProject.getState().problems.problems.filter(({ id }) => !id || !dismissed.has(id));
}

function cursor(): { key: string; index: number } | undefined {
  const state = useCursor.getState();
  return state.projectId === useProject.getState().status.projectId ? state : undefined;
}

export function activeProblem(): Problem | undefined {
  const key = cursor()?.key;
  return key ? listedProblems().find((problem) => keyOf(problem) === key) : undefined;
}

/** Opens one of a problem's characters, and points at the pixel if it names one. */
export function goToProblem(problem: Problem, characterIndex = 0): void {
  const key = keyOf(problem);
  const index = listedProblems().findIndex((each) => keyOf(each) === key);
  useCursor.setState({ projectId: useProject.getState().status.projectId, key, index });
  const codePoint = problem.codePoints?.[characterIndex];
  const address = codePoint === undefined ? addressOf(problem) : currentFont().addressOf(codePoint);
  if (address && currentFont().cell(address))
    selectCell(address, problem.pixels?.[characterIndex] ?? problem.pixel);
}

/** Wraps around at either end. */
export function stepToProblem(step: 1 | -1): void {
  const problems = listedProblems();
  const { key, index: lastIndex = 0 } = cursor() ?? {};
  const activeIndex = problems.findIndex((problem) => keyOf(problem) === key);
  // When the last one visited is gone, its successor has taken its index.
  const index = activeIndex >= 0 ? activeIndex + step : lastIndex + Math.min(step, 0);
  const problem = problems.at(index % problems.length);
  if (problem) goToProblem(problem);
}

function setDismissed(label: string, dismissed: readonly string[]): void {
  commit(label, [{ kind: 'info', info: { ...currentFont().info, dismissed } }]);
}

export function dismissProblem({ id }: Problem): void {
  // Sorted, so that font.json merges well.
  if (id) setDismissed('Dismiss Problem', [...currentFont().info.dismissed, id].sort());
}

export function restoreDismissed(): void {
  setDismissed('Restore Dismissed Problems', []);
}
