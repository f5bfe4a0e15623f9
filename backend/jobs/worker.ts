// The entry of a job thread. It takes one job at a time.
import { parentPort } from 'node:worker_threads';
import { UserError, messageOf } from '../../core/errors';
import { performJob } from './kinds';

export type WorkerMessage =
  | { readonly share: number }
  | { readonly result: unknown }
  | { readonly failure: string; readonly isUserError: boolean };

/** Jobs may report at every glyph, and each message wakes the main thread. */
const PROGRESS_INTERVAL_MS = 50;

const send = (message: WorkerMessage): void => parentPort?.postMessage(message);

parentPort?.on('message', ({ kind, request }: { kind: string; request: unknown }) => {
  let reportedAtMs = 0;
  performJob(kind, request, (share) => {
    if (Date.now() - reportedAtMs < PROGRESS_INTERVAL_MS) return;
    reportedAtMs = Date.now();
    send({ share });
  })
    .then((result) => send({ result }))
    .catch((error: unknown) =>
      send({ failure: messageOf(error), isUserError: error instanceof UserError }),
    );
});
