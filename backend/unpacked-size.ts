// zlib's synchronous calls keep all that they unpack. Data that claims to be large is therefore first
// streamed past a counter, so that a claim that proves false has cost no memory.
import { createRequire } from 'node:module';
import type WorkerThreads from 'node:worker_threads';
import { MAX_WOFF2_RATIO } from '../core/formats/truetype/conventions';
import type { PackedPart } from '../core/formats/truetype/read/container';

/** Up to this, data is unpacked at once. */
export const MAX_UNCOUNTED_BYTES = 32 * 1024 * 1024;
const MAX_WAIT_MS = 60_000;

/** By the number that the counter leaves; 0 is no answer. */
const VERDICTS = ['damaged', 'exact', 'long', 'short', 'damaged', 'dense'] as const;
export type SizeVerdict = (typeof VERDICTS)[number];

// Streams need an event loop and the callers are synchronous, so this runs on a thread of its own.
const COUNTER = `
const zlib = require('node:zlib');
const { parts, verdict } = require('node:worker_threads').workerData;
async function count() {
  for (const { method, packed, length } of parts) {
    const create = method === 'brotli' ? zlib.createBrotliDecompress : zlib.createInflate;
    const stream = create({ chunkSize: 256 * 1024 });
    let total = 0;
    for await (const chunk of stream.end(packed)) {
      total += chunk.length;
      if (total > length) return 2;
      const plausible = Math.max(${MAX_UNCOUNTED_BYTES}, ${MAX_WOFF2_RATIO} * stream.bytesWritten);
      if (method === 'brotli' && total > plausible) return 5;
    }
    if (total < length) return 3;
  }
  return 1;
}
count().catch(() => 4).then((answer) => {
  Atomics.store(verdict, 0, answer);
  Atomics.notify(verdict, 0);
});`;

/**
 * How the parts compare with their stated lengths; the first that differs decides. Brotli is `dense`
 * once it has given more than any font would for the bytes read, which spares counting the rest.
 */
export function compareUnpackedSizes(parts: readonly PackedPart[]): SizeVerdict {
  // Seldom needed, so not loaded at start-up.
  const { Worker } = createRequire(process.execPath)('node:worker_threads') as typeof WorkerThreads;
  const verdict = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(COUNTER, { eval: true, execArgv: [], workerData: { parts, verdict } });
  Atomics.wait(verdict, 0, 0, MAX_WAIT_MS);
  void worker.terminate();
  return VERDICTS[verdict[0]];
}
