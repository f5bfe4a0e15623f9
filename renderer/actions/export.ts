import type { ExportResult, ExportTarget } from '../../core/api/export';
import { messageOf } from '../../core/errors';
import { checkFitsAbf } from '../../core/formats/abf/abf';
import { countOf } from '../../core/words';
import { call } from '../api';
import { chooseOutput } from '../export/choose-output';
import { cancelJob, newJobId } from '../export/jobs';
import { askToApprove, showProgressIfSlow } from '../export/prompts';
import { describeSize } from '../export/report';
import { baseName } from '../paths';
import { type Notice, notify } from '../state/notices';
import { currentFont, useProject } from '../state/project';

type Outcome = Omit<Notice, 'id'>;

/** Stops the run under way, whose files would be older than the next one's. */
let stopRun: (() => void) | undefined;

/** The warnings that each target has given, so that exporting again does not repeat them. */
const toldWarnings = new Map<string, readonly string[]>();

function outcomeOf(result: ExportResult): Outcome {
  const { path, verdict } = result;
  const warnings = result.warnings.filter((each) => !toldWarnings.get(path)?.includes(each));
  toldWarnings.set(path, result.warnings);
  const text = `Exported ${baseName(path)} (${describeSize(result)}). ${verdict.message}`;
  const tone =
    verdict.outcome === 'differs' ? 'error' : warnings.length > 0 ? 'warning' : 'success';
  return { tone, text, details: warnings };
}

function report(outcomes: readonly Outcome[]): void {
  if (outcomes.length === 1) return notify(outcomes[0].tone, outcomes[0].text, outcomes[0].details);
  const failures = outcomes.filter(({ tone }) => tone === 'error').map(({ text }) => text);
  const details = [...failures, ...new Set(outcomes.flatMap((outcome) => outcome.details))];
  const all = countOf(outcomes.length, 'target');
  if (failures.length > 0)
    notify('error', `Exported ${outcomes.length - failures.length} of ${all}.`, details);
  else notify(details.length > 0 ? 'warning' : 'success', `Exported ${all}.`, details);
}

/** One that fails does not stop the rest. */
async function exportAll(targets: readonly ExportTarget[]): Promise<void> {
  stopRun?.();
  const jobId = newJobId();
  const run = { isCancelled: false, isReplaced: false };
  const cancel = (): void => {
    run.isCancelled = true;
    cancelJob(jobId);
  };
  stopRun = () => {
    run.isReplaced = true;
    cancel();
  };
  const { projectId } = useProject.getState().status;
  const outcomes: Outcome[] = [];
  for (const target of targets) {
    const name = baseName(target.path);
    const failed = (cause: string): Outcome => ({
      tone: 'error',
      text: `${name} was not exported. ${cause}`,
      details: [],
    });
    // The rest of one font's targets must never be given another's glyphs.
    if (run.isCancelled || useProject.getState().status.projectId !== projectId) {
      outcomes.push(failed('It was cancelled.'));
      continue;
    }
    // An .abf is kept compiled, so there is nothing to wait for.
    const hideProgress =
      target.formatId === 'abf' ? undefined : showProgressIfSlow(jobId, name, cancel);
    outcomes.push(
      await call('exportFont', { ...target, jobId }).then(outcomeOf, (error: unknown) =>
        failed(messageOf(error)),
      ),
    );
    hideProgress?.();
  }
  if (!run.isReplaced) report(outcomes);
}

export async function exportAbf(): Promise<void> {
  checkFitsAbf(currentFont().info.cellSize);
  const { targets } = await call('exportTargets', {});
  const path = await chooseOutput(
    { id: 'abf', label: '.abf', output: 'file', extension: '.abf' },
    targets,
  );
  if (path) await exportAll([{ formatId: 'abf', path, subset: {}, options: {} }]);
}

export async function exportAgain(): Promise<void> {
  const { targets, fault } = await call('exportTargets', {});
  if (fault) notify('error', fault);
  const strange = targets.filter(({ isApproved }) => !isApproved);
  if (targets.length > 0 && (strange.length === 0 || (await askToApprove(strange))))
    await exportAll(targets);
}
