import { useEffect, useState } from 'react';
import type { ExportRecipe, ExportSummary } from '../../core/api/export';
import { messageOf } from '../../core/errors';
import { call } from '../api';
import { cancelJob } from './jobs';

/** Long enough that typing a range does not start a build at each key. */
const SETTLE_MS = 120;

export interface Preview {
  readonly summary?: ExportSummary;
  /** Why the format cannot be written as it stands. */
  readonly refusal?: string;
}

/** What an export would come to; undefined while it is being built. A newer recipe stops the last. */
export function usePreview(recipe: ExportRecipe | undefined, jobId: string): Preview | undefined {
  const [answer, setAnswer] = useState<{ recipe: ExportRecipe; preview: Preview }>();
  useEffect(() => {
    if (!recipe) return undefined;
    let isWanted = true;
    const timer = setTimeout(() => {
      void call('previewExport', { ...recipe, jobId })
        .then(
          (summary) => ({ summary }),
          (error: unknown) => ({ refusal: messageOf(error) }),
        )
        .then((preview) => isWanted && setAnswer({ recipe, preview }));
    }, SETTLE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
      cancelJob(jobId);
    };
  }, [recipe, jobId]);
  return answer?.recipe === recipe ? answer?.preview : undefined;
}
