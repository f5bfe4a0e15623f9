// Polls rather than listens. A build has few inputs, and their stamps are right where file events
// are not: saves by rename, folders that go and come back, links, and shared or container drives.
import { setTimeout as sleep } from 'node:timers/promises';
import type { Builder } from './builder';

const POLL_MS = 150;

/** Waits until an input has changed and then held still, so that no half-saved file is read. */
export async function nextChange(builder: Builder): Promise<void> {
  for (let previous: string | undefined; ;) {
    await sleep(POLL_MS);
    const stamp = builder.changeStamp();
    if (stamp !== undefined && stamp === previous) return;
    previous = stamp;
  }
}
