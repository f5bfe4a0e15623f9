import { create } from 'zustand';
import { call, onEvent } from '../api';

/** The job that last reported, and how far it had come. */
const useProgress = create(() => ({ jobId: '', share: 0 }));
onEvent('jobProgress', (progress) => useProgress.setState(progress));

export function newJobId(): string {
  return crypto.randomUUID();
}

/** Undefined until the job reports. */
export function useJobShare(jobId: string): number | undefined {
  return useProgress((progress) => (progress.jobId === jobId ? progress.share : undefined));
}

export function cancelJob(jobId: string): void {
  // If the backend is gone, so is the job.
  call('cancelJob', { jobId }).catch(() => undefined);
}
