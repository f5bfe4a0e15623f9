import { useEffect, useState } from 'react';
import { messageOf } from '../../core/errors';
import type { ImportOptions } from '../../core/import/options';
import type { ImportPreview } from '../../core/import/preview';
import { call, onEvent } from '../api';
import { reportFailure } from '../state/notices';

/** Long enough for the next digit or the next step of a slider. */
const SETTLE_MS = 80;

interface Outcome {
  readonly previewId: string;
  /** The last one that arrived, which stays in view while the next is made. */
  readonly preview?: ImportPreview;
  readonly failure?: string;
  readonly options?: ImportOptions;
}

let jobCount = 0;
const progressListeners = new Map<string, (share: number) => void>();
onEvent('jobProgress', ({ jobId, share }) => progressListeners.get(jobId)?.(share));

/** Reads the file again whenever the options change, and stops when the dialog closes. `progress` is absent at rest. */
export function usePreview(
  path: string,
  options: ImportOptions,
): Outcome & { readonly progress?: number } {
  const [outcome, setOutcome] = useState<Outcome>({ previewId: '' });
  const [share, setShare] = useState(0);
  useEffect(() => {
    const jobId = `import-${++jobCount}`;
    const finish = (result: Partial<Outcome>): void => {
      if (!progressListeners.delete(jobId)) return;
      setOutcome((old) => ({ ...old, ...result, previewId: jobId, options }));
      setShare(0);
    };
    const timer = setTimeout(() => {
      progressListeners.set(jobId, setShare);
      call('previewImport', { jobId, path, options }).then(
        (preview) => finish({ preview, failure: preview.failure }),
        (error: unknown) => finish({ failure: messageOf(error) }),
      );
    }, SETTLE_MS);
    return () => {
      clearTimeout(timer);
      if (progressListeners.delete(jobId)) call('cancelJob', { jobId }).catch(reportFailure);
    };
  }, [path, options]);
  return { ...outcome, progress: outcome.options === options ? undefined : share };
}
