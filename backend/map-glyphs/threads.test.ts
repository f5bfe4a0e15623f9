import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, it, vi } from 'vitest';
import { UserError } from '../../core/errors';
import { DEFAULT_FONTS_FOLDER } from '../app-files';
import { loadExportSource } from '../export/source';
import { runOnThread } from '../jobs/run-job';
import { BUNDLED_FONT_FOLDER } from '../testing/data';
import { tempFolder } from '../testing/folders';
import { renderFaces, threadsFor } from './render';

const NOTO = path.join(DEFAULT_FONTS_FOLDER, 'files/noto-sans-mono-latin-ext-400-normal.woff2');

async function faceOf(id, ...sources) {
  const fonts = await Promise.all(sources.map(async (each) => (await loadExportSource(each)).font));
  const codePoints = [...new Set(fonts.flatMap((font) => font.codePoints()))].sort((a, b) => a - b);
  return { id, fonts, codePoints: codePoints.filter((_, i) => i % 16 === 0) };
}

const onThread = (request, signal) => runOnThread('map-glyphs', request, { signal });
const hexOf = (faces) =>
  faces.map(({ files }) =>
    files.map((each) => each.path + Buffer.from(each.bytes).toString('hex')),
  );

/** Real workers. The calling thread draws one range, then stands still until they have drawn one. */
function withWorkersAtWork(threadCount) {
  const shares = [];
  let counters;
  const runWorker = (request, signal) => {
    ({ counters } = request.queue);
    return onThread(request, signal);
  };
  const reportProgress = (share) => {
    if (shares.push(share) > 1) return;
    const pause = new Int32Array(new SharedArrayBuffer(4));
    for (let i = 0; i < 5000 && Atomics.load(counters, 0) < 300; i++) Atomics.wait(pause, 0, 0, 10);
    shares.takenMeanwhile = Atomics.load(counters, 0);
  };
  return { options: { threadCount, runWorker, reportProgress }, shares };
}

it('gives the same bytes on three threads as on one', async () => {
  const faces = [await faceOf('a', NOTO, BUNDLED_FONT_FOLDER), await faceOf('b', NOTO)];
  const { options, shares } = withWorkersAtWork(3);
  const together = await renderFaces(faces, options);
  expect(shares.takenMeanwhile).toBeGreaterThanOrEqual(300);
  expect(hexOf(together)).toEqual(hexOf(await renderFaces(faces, { threadCount: 1 })));
  expect([...shares]).toEqual([...shares].sort((a, b) => a - b));
  expect(shares.at(-1)).toBe(1);
}, 60_000);

it('starts workers only for many glyphs, and waits for none that took no range', async () => {
  const faceWith = (length, glyphCost) => ({ fonts: [{ glyphCost }], codePoints: { length } });
  expect(await threadsFor([faceWith(6000, 1)])).toBe(1);
  expect(await threadsFor([faceWith(5000, 4)])).toBe(os.availableParallelism() > 2 ? 2 : 1);
  expect(await threadsFor([faceWith(1e6)])).toBe(Math.min(8, os.availableParallelism()));
  const runWorker = vi.fn(() => new Promise(() => undefined));
  const faces = [await faceOf('a', NOTO)];
  const alone = await renderFaces(faces, { runWorker });
  expect(runWorker).not.toHaveBeenCalled();
  expect(hexOf(await renderFaces(faces, { runWorker, threadCount: 2 }))).toEqual(hexOf(alone));
  expect(runWorker.mock.calls[0][1].aborted).toBe(true);
});

it("words a worker's failure", async () => {
  const fontPath = path.join(tempFolder({ 'gone.woff2': fs.readFileSync(NOTO) }), 'gone.woff2');
  const faces = [await faceOf('a', fontPath)];
  fs.rmSync(fontPath);
  // It holds a range, so the result cannot be had without it.
  const failing = (fail) => ({
    threadCount: 2,
    runWorker: (request, signal) => {
      Atomics.add(request.queue.counters, 0, 1);
      const counters = new Int32Array(new SharedArrayBuffer(8));
      return fail({ ...request, queue: { ...request.queue, counters } }, signal);
    },
  });
  await expect(renderFaces(faces, failing(onThread))).rejects.toEqual(
    new UserError(`Cannot read ${fontPath}: there is no such file or folder.`),
  );
  const crash = () => Promise.reject(new Error('out of memory'));
  await expect(renderFaces(faces, failing(crash))).rejects.toThrow(
    'A rendering thread failed: out of memory',
  );
}, 30_000);

it('warns of glyphs that are only pictures', async () => {
  const glyph = () => ({ advance: 1, outline: [], image: {} });
  const fonts = [{ metrics: { unitsPerEm: 8 }, glyph }];
  const [{ warnings }] = await renderFaces([{ id: 'a', fonts, codePoints: [0x41] }]);
  expect(warnings).toEqual([expect.stringMatching(/cannot hold pictures.*0041/)]);
});
