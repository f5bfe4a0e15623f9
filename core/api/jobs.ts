import { z } from 'zod';
import { returns } from './call';

/** Made up by the window. A call that takes one as `jobId` does not hold up later calls. */
export const jobIdSchema = z.string().min(1).max(100);

export const jobCalls = {
  /** The job's own call then fails. A job that has ended is no mistake. */
  cancelJob: returns().given(z.object({ jobId: jobIdSchema })),
};

export interface JobEvents {
  /** `share` runs from 0 to 1. */
  jobProgress: { readonly jobId: string; readonly share: number };
}
