// The backend's and the page's heaps with Unifont open, and what 10,000 strokes add to them. Both
// are taken after garbage collection, with array buffers, and the page's with its DOM.
import assert from 'node:assert';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Point } from '../core/bitmap';
import { type Editor, GLYPH_CANVAS, openGlyph, pixelLocator, withEditors } from './support/editors';
import { report } from './support/measure';

const STROKES = 10_000;
/** Compiled code settles during these. */
const WARM_UP_STROKES = 1000;
const LIMIT_MB = 300;
const CELL_BYTES = 16 * 16;
/** Less than any object kept for each stroke would take, with its id or its pixels. */
const NOISE_BYTES_A_STROKE = 64;
const PROBE = path.join(import.meta.dirname, 'support', 'heap-probe.cjs');

async function heapBytes({ page, server }: Editor): Promise<{ page: number; backend: number }> {
  // For the proofreading and the recovery journal to finish.
  await sleep(2000);
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  await session.send('HeapProfiler.collectGarbage');
  const usage = await session.send('Runtime.getHeapUsage');
  const printed = server.stderr().length;
  server.process.kill('SIGUSR2');
  let answer;
  while (!(answer = /heap bytes: (\d+)\n/.exec(server.stderr().slice(printed)))) {
    assert.equal(server.process.exitCode, null, server.stderr());
    await sleep(20);
  }
  return {
    page: usage.usedSize + usage.backingStorageSize + usage.embedderHeapUsedSize,
    backend: Number(answer[1]),
  };
}

/** Runs in the page, since the browser's own input is too slow for so many. Draws, then erases. */
async function drawStrokes(
  canvas: Element,
  { count, rows }: { count: number; rows: Point[][] },
): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  for (let stroke = 0; stroke < count; stroke++) {
    const [from, to] = rows[stroke % rows.length];
    const buttons = Math.floor(stroke / rows.length) % 2 === 0 ? 1 : 2;
    for (const [type, { x, y }] of Object.entries({ down: from, move: to, up: to })) {
      const mouse = { pointerId: 1, pointerType: 'mouse', buttons, clientX: x, clientY: y };
      canvas.dispatchEvent(new PointerEvent(`pointer${type}`, mouse));
    }
    await new Promise((resolve) => {
      port1.onmessage = resolve;
      port2.postMessage(null);
    });
  }
  port1.close();
}

/** Runs in the page. */
async function undo(count: number): Promise<void> {
  const isMac = navigator.userAgent.includes('Mac');
  for (let step = 0; step < count; step++) {
    dispatchEvent(new KeyboardEvent('keydown', { key: 'z', ctrlKey: !isMac, metaKey: isMac }));
    if (step % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}

await withEditors(async (open) => {
  const editor = await open('Unifont', { NODE_OPTIONS: `--require ${JSON.stringify(PROBE)}` });
  const { page } = editor;
  // Searching builds the index of names, so that it counts too.
  await openGlyph(page, 'o');
  const locate = await pixelLocator(page);
  const rows = [5, 6, 7, 8, 9].map((y) => [locate({ x: 0, y }), locate({ x: 5, y })]);
  const draw = (count: number): Promise<void> =>
    page.locator(GLYPH_CANVAS).evaluate(drawStrokes, { count, rows });

  await draw(WARM_UP_STROKES);
  await page.evaluate(undo, WARM_UP_STROKES);
  await draw(1);
  const before = await heapBytes(editor);
  await draw(STROKES);
  const after = await heapBytes(editor);
  assert(after.page - before.page > STROKES * CELL_BYTES, 'Some strokes made no undo step.');
  // A new stroke drops the steps that were undone, so whatever then remains has leaked.
  await page.evaluate(undo, STROKES);
  await draw(1);
  const undone = await heapBytes(editor);

  report('backend', before.backend / 1e6, 'MB');
  report('page', before.page / 1e6, 'MB');
  report('together', (before.backend + before.page) / 1e6, 'MB', LIMIT_MB);
  report(
    `together, after ${STROKES} more strokes`,
    (after.backend + after.page) / 1e6,
    'MB',
    LIMIT_MB,
  );
  report('undo history', (after.page - undone.page) / STROKES, 'bytes a stroke');
  for (const side of ['backend', 'page'] as const) {
    const leftBytes = (undone[side] - before[side]) / STROKES;
    report(`left in the ${side} once undone`, leftBytes, 'bytes a stroke', NOISE_BYTES_A_STROKE);
  }
});
