import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { UserError, messageOf } from '../../core/errors';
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
  if (idle) worker.off('error', retireIdle).off('exit', retireIdle).ref();
  clearTimeout(idle?.timer);
  idle = undefined;
  return worker;
}

/** What a thread throws as it ends concerns no job, and unheard it would end the process. */
function dismiss(worker: Worker): void {
  void worker.on('error', () => undefined).terminate();
}

/** Also when it fails or ends by itself: a job handed to a dead thread would never be answered. */
function retireIdle(): void {
  if (idle) dismiss(takeWorker());
}

function releaseWorker(worker: Worker): void {
  if (idle) return dismiss(worker);
  worker.on('error', retireIdle).on('exit', retireIdle).unref();
  idle = { worker, timer: setTimeout(retireIdle, IDLE_MS).unref() };
}

function crashOf(kind: string, error: unknown): UserError {
  const isOutOfMemory =
    (error as NodeJS.ErrnoException | null)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
  const cause = isOutOfMemory ? 'it ran out of memory' : messageOf(error).replace(/\.$/, '');
  const message = `The ${kind} job stopped before it was done: ${cause}. The font is unchanged.`;
  return new UserError(message, { cause: error });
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
    const onCrash = (error: unknown): void => fail(crashOf(kind, error));
    const onExit = (): void => onCrash('its thread ended');
    const onMessage = (message: WorkerMessage): void => {
      if ('share' in message) return onProgress?.(message.share);
      detach();
      worker.off('error', onCrash).off('messageerror', onCrash);
      releaseWorker(worker);
      if ('result' in message) resolve(message.result);
      else reject(new (message.isUserError ? UserError : Error)(message.failure));
    };
    signal?.addEventListener('abort', onAbort);
    worker.on('message', onMessage).on('exit', onExit);
    worker.on('error', onCrash).on('messageerror', onCrash);
    try {
      worker.postMessage({ kind, request });
    } catch (error) {
      onCrash(error);
    }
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
