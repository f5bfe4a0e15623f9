import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { startServing } from '../../cli/testing/inkgrid';
import { FontDocument } from '../../core/document/document';
import { cellChange, cellOf } from '../../core/testing/fonts';
import { connect } from '../recovery/testing/client';
import { tempFolder } from '../testing/folders';

/** Loaded into every thread of the editor. As a job arrives, it runs what the file `fault` holds. */
const SABOTEUR = `require('node:worker_threads').parentPort?.on('message', () =>
  eval(require('node:fs').readFileSync(__dirname + '/fault', 'utf8')));`;

it('outlasts every way in which a job’s thread can die, and runs the next job', async () => {
  const folder = tempFolder({ 'saboteur.cjs': SABOTEUR, fault: '' });
  const server = await startServing(['serve', '--no-open'], {
    INKGRID_HOME: folder,
    NODE_OPTIONS: `--max-old-space-size=96 --require ${JSON.stringify(path.join(folder, 'saboteur.cjs'))}`,
  });
  onTestFinished(async () => void (await server.kill()));
  const call = await connect(server);
  const { projectId } = (await call('currentProject', {})).project.status;
  const dot = cellOf(['#']);
  const exportWith = async (fault) => {
    fs.writeFileSync(path.join(folder, 'fault'), fault);
    // A new state, or the last export would be reused.
    const changes = [cellChange(0, 0x41, dot)];
    await call('edit', { projectId, stateId: crypto.randomUUID(), changes });
    const recipe = { formatId: 'bdf', subset: { ranges: '41' }, options: {} };
    return (await call('previewExport', { jobId: 'job', ...recipe })).glyphCount;
  };
  for (const [fault, cause] of [
    ['throw new Error("Oops")', 'Oops'],
    ['process.exit(0)', 'its thread ended'],
    ['for (const all = []; ; ) all.push(Array(1e5).fill(0.5))', 'it ran out of memory'],
  ]) {
    await expect(exportWith(fault)).rejects.toThrow(
      `The export job stopped before it was done: ${cause}. The font is unchanged.`,
    );
  }
  // The thread ends between two jobs.
  const endOnCue = `require('node:fs').watch(__dirname + '/fault', () => process.exit(0))`;
  expect(await exportWith(endOnCue)).toBe(1);
  fs.writeFileSync(path.join(folder, 'fault'), '');
  await delay(500);
  expect(await exportWith('')).toBe(1);
  const { project } = await call('currentProject', {});
  expect(new FontDocument(project.font).glyphBitmap(0x41)).toEqual(dot.bitmap);
});
