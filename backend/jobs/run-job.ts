import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { UserError } from '../../core/errors';
import { DIST_FOLDER } from '../app-files';
import { type JobFunction, type ReportProgress, performJob } from './kinds';
import type { WorkerMessage } from './worker';

export interface JobControls {
  /** The job then stops at once, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  readonly onProgress?: ReportProgress;
}

/** A thread is kept this long after its job, since a dialog's next preview soon follows. */
const IDLE_MS = 20_000;

let idle: { worker: Worker; timer: NodeJS.Timeout } | undefined;

function takeWorker(): Worker {
  const worker = idle?.worker ?? new Worker(path.join(DIST_FOLDER, 'job-worker.cjs'));
  clearTimeout(idle?.timer);
  idle = undefined;
  worker.removeAllListeners('error').ref();
  return worker;
}

function releaseWorker(worker: Worker): void {
  if (idle) return void worker.terminate();
  const retire = (): void => {
    clearTimeout(idle?.timer);
    idle = undefined;
    void worker.terminate();
  };
  worker.once('error', retire).unref();
  idle = { worker, timer: setTimeout(retire, IDLE_MS).unref() };
}

/** Exported for tests; `runJob` is the way in. It needs the built worker. */
export function runOnThread(
  kind: string,
  request: unknown,
  { signal, onProgress }: JobControls,
): Promise<unknown> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const worker = takeWorker();
    const detach = (): void => {
      signal?.removeEventListener('abort', onAbort);
      worker.off('message', onMessage).off('exit', onExit);
    };
    const fail = (error: Error): void => {
      detach();
      void worker.terminate();
      reject(error);
    };
    const onAbort = (): void => fail(signal?.reason as Error);
    const onExit = (): void => fail(new Error(`The ${kind} stopped before it was done.`));
    const onMessage = (message: WorkerMessage): void => {
      if ('share' in message) return onProgress?.(message.share);
      detach();
      worker.off('error', fail);
      releaseWorker(worker);
      if ('result' in message) resolve(message.result);
      else reject(new (message.isUserError ? UserError : Error)(message.failure));
    };
    signal?.addEventListener('abort', onAbort);
    worker.on('message', onMessage).on('error', fail).on('exit', onExit);
    worker.postMessage({ kind, request });
  });
}

/** A thread cannot load TypeScript, so unbuilt code runs its jobs in place, on copies all the same. */
async function runInPlace(
  kind: string,
  request: unknown,
  { signal, onProgress }: JobControls,
): Promise<unknown> {
  const result = await performJob(kind, structuredClone(request), (share) => {
    signal?.throwIfAborted();
    onProgress?.(share);
  });
  signal?.throwIfAborted();
  return structuredClone(result);
}

/**
 * Runs a job on a thread of its own; several may run at once. The request is copied before this
 * returns. `JobFunction` tells how a kind is added: `runJob<typeof runImportJob>('import', request)`.
 */
export function runJob<Job extends JobFunction>(
  kind: string,
  request: Parameters<Job>[0],
  controls: JobControls = {},
): Promise<Awaited<ReturnType<Job>>> {
  const run = import.meta.dirname === DIST_FOLDER ? runOnThread : runInPlace;
  return run(kind, request, controls) as Promise<Awaited<ReturnType<Job>>>;
}
