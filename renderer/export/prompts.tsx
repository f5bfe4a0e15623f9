import type { ListedTarget } from '../../core/api/export';
import { DialogFrame } from '../dialogs/frame';
import { showDialog } from '../dialogs/host';
import { JobProgress } from './report';

const PROGRESS_DELAY_MS = 1000;

/** Export is not the focused button, so that a stray Enter agrees to nothing. */
export function askToApprove(targets: readonly ListedTarget[]): Promise<true | undefined> {
  return showDialog<true>((close) => (
    <DialogFrame
      title="Export to these places?"
      className="export-result"
      submitLabel="Export"
      onSubmit={() => close(true)}
      onCancel={close}
    >
      <p>
        This project names places that you have not yet exported it to. Files there will be
        replaced.
      </p>
      {targets.map(({ formatId, realPath }) => (
        <p key={formatId + realPath} className="export-path">
          {realPath} <span className="quiet-text">({formatId})</span>
        </p>
      ))}
    </DialogFrame>
  ));
}

/** Shows a job's progress once it has taken a while. Returns what ends the showing. */
export function showProgressIfSlow(jobId: string, label: string, onCancel: () => void): () => void {
  let hide: ((isDone: true) => void) | undefined;
  const timer = setTimeout(() => {
    void showDialog<true>((close) => {
      hide = close;
      return (
        <DialogFrame
          title="Exporting"
          onCancel={close}
          submitLabel="Keep Drawing"
          focusSubmit
          onSubmit={() => close(true)}
        >
          <JobProgress jobId={jobId} label={label} />
        </DialogFrame>
      );
    }).then((isDone) => isDone ?? onCancel());
  }, PROGRESS_DELAY_MS);
  return () => {
    clearTimeout(timer);
    hide?.(true);
  };
}
