import type { ApiEvent } from '../../core/api';
import { UserError } from '../../core/errors';
import type { JobFunction } from './kinds';
import { type JobControls, runJob } from './run-job';

/**
 * The jobs that the window waits for, as `workspace.jobs`. The window makes up a `jobId` and passes
 * it in its call, hears `jobProgress` events, and may call `cancelJob`. A call with a `jobId` starts
 * in its turn, but later calls do not wait for it to end.
 */
export class WindowJobs {
  readonly #running = new Map<string, AbortController>();

  constructor(private readonly emit: (event: ApiEvent) => void) {}

  /** `workspace.jobs.run<typeof runImportJob>(jobId, 'import', request)` */
  run<Job extends JobFunction>(
    jobId: string,
    kind: string,
    request: Parameters<Job>[0],
  ): Promise<Awaited<ReturnType<Job>>> {
    return this.track(jobId, (controls) => runJob<Job>(kind, request, controls));
  }

  /** For work of several steps under one id. */
  async track<Result>(
    jobId: string,
    work: (controls: Required<JobControls>) => Promise<Result>,
  ): Promise<Result> {
    this.cancel(jobId);
    const controller = new AbortController();
    this.#running.set(jobId, controller);
    try {
      return await work({
        signal: controller.signal,
        onProgress: (share) => this.emit({ name: 'jobProgress', payload: { jobId, share } }),
      });
    } finally {
      if (this.#running.get(jobId) === controller) this.#running.delete(jobId);
    }
  }

  cancel(jobId: string): void {
    this.#running.get(jobId)?.abort(new UserError('It was cancelled.'));
  }

  cancelAll(): void {
    for (const jobId of this.#running.keys()) this.cancel(jobId);
  }
}
