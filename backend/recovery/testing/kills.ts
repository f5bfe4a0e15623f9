// Kills the built editor again and again as it edits and saves one project, and checks each time
// what is left on disk and what the next start brings back.
import assert from 'node:assert';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { startServing } from '../../../cli/testing/inkgrid';
import { BACKGROUND, INK } from '../../../core/bitmap';
import type { Change } from '../../../core/document/change';
import { type FontData, FontDocument } from '../../../core/document/document';
import { DEFAULT_CELL_SIZE, defaultInfo } from '../../../core/document/info';
import { createSheet } from '../../../core/sheets/sheet';
import { loadProject } from '../../project/load';
import { saveProjectAs } from '../../project/save';
import { type Call, connect, seededRandom } from './client';

const SHEET_STARTS = [0x100, 0x200, 0x300, 0x400];
const PROMISED_MS = 1000;

export interface KillTally {
  kills: number;
  /** After the request for a save and before its answer. */
  duringSave: number;
  /** Of those, the ones that left a save's temporary files in the project. */
  amidFiles: number;
  /** Kills at which some unsaved edit was over a second old. */
  withOldEdits: number;
  oldestLostEditMs: number;
}

/** Every edit changes every sheet and font.json, where the name counts the edits. */
function editOf(step: number): Change[] {
  const random = seededRandom(step * 7919 + 1);
  const changes = SHEET_STARTS.map((start): Change => {
    const { fileName } = createSheet(start, 1, DEFAULT_CELL_SIZE, 'none');
    const data = Uint8Array.from({ length: 72 }, () => (random() < 0.3 ? INK : BACKGROUND));
    const address = { fileName, codePoint: start + Math.floor(random() * 64) };
    const bitmap = { ...DEFAULT_CELL_SIZE, data };
    return { kind: 'cell', address, cell: { bitmap, marker: 'none' } };
  });
  return [...changes, { kind: 'info', info: defaultInfo(`Step ${step}`) }];
}

function fontAt(step: number): FontDocument {
  const sheets = SHEET_STARTS.map((start) => createSheet(start, 4, DEFAULT_CELL_SIZE, 'none'));
  const font = new FontDocument({ info: defaultInfo('Step 0'), sheets });
  for (let each = 1; each <= step; each++) font.apply(editOf(each));
  return font;
}

/** Checks that the whole font is as it was after one edit, and returns which. */
function wholeStepOf({ info, sheets }: FontData): number {
  const step = Number(info.name.split(' ')[1]);
  assert.deepStrictEqual(sheets, fontAt(step).sheets, `a mixture, at ${info.name}`);
  return step;
}

/** `workFolder` must be empty. Throws at the first loss. */
export async function runKills(workFolder: string, count: number, seed = 2026): Promise<KillTally> {
  const random = seededRandom(seed);
  const folder = path.join(workFolder, 'font');
  const env = { INKGRID_HOME: path.join(workFolder, 'settings') };
  const tally = { kills: 0, duringSave: 0, amidFiles: 0, withOldEdits: 0, oldestLostEditMs: 0 };
  saveProjectAs(fontAt(0), folder);
  const projectFileCount = fs.readdirSync(folder).length;
  let possibleDiskSteps = [0];
  let sentAtMs = new Map<number, number>();
  let [step, killedAtMs, writingMs] = [0, 0, 0];

  async function checkStart(call: Call): Promise<string> {
    const { font, status, stateId } = (await call('currentProject', {})).project;
    const diskStep = wholeStepOf((await loadProject(folder)).font.toData());
    assert(possibleDiskSteps.includes(diskStep), `step ${diskStep} was never saved`);
    const recoveredStep = wholeStepOf(font);
    const lostMs = recoveredStep === step ? 0 : killedAtMs - (sentAtMs.get(recoveredStep + 1) ?? 0);
    assert(lostMs < PROMISED_MS, `kill ${tally.kills} lost an edit that was ${lostMs} ms old`);
    assert(recoveredStep >= diskStep);
    assert.strictEqual(status.folder, folder);
    assert.strictEqual(stateId !== status.savedStateId, recoveredStep > diskStep);
    const { notices, leftWork } = await call('recoveryNews', {});
    assert.deepStrictEqual([notices.length, leftWork], [Number(recoveredStep > diskStep), []]);
    tally.oldestLostEditMs = Math.max(tally.oldestLostEditMs, lostMs);
    [step, possibleDiskSteps, sentAtMs] = [recoveredStep, [diskStep], new Map()];
    return status.projectId;
  }

  async function editFor(call: Call, projectId: string, durationMs: number): Promise<void> {
    for (const endMs = performance.now() + durationMs; performance.now() < endMs;) {
      await delay(random() * 60);
      sentAtMs.set(++step, performance.now());
      void call('edit', { projectId, stateId: `step ${step}`, changes: editOf(step) });
    }
  }

  /** Resolves when the save first touches the project's folder. */
  async function startSave(call: Call): Promise<{ saved: Promise<unknown> }> {
    const watcher = fs.watch(folder);
    const savedStep = step;
    possibleDiskSteps.push(savedStep);
    const saved = call('save', {}).then(() => (possibleDiskSteps = [savedStep]));
    await Promise.race([once(watcher, 'change'), saved]).finally(() => watcher.close());
    return { saved };
  }

  async function workUntilKill(call: Call, projectId: string): Promise<void> {
    if (tally.kills === 0 || random() < 0.4) {
      await editFor(call, projectId, 1 + random() * 100);
      const { saved } = await startSave(call);
      const startMs = performance.now();
      await saved;
      writingMs = performance.now() - startMs;
    }
    if (tally.kills % 3 === 0) {
      await editFor(call, projectId, (tally.kills === 0 ? 1100 : 200) + random() * 1200);
      await delay(random() * 150);
    } else {
      await editFor(call, projectId, 1 + random() * 250);
      await startSave(call);
      await delay(random() * writingMs * 1.1);
    }
  }

  for (; ; tally.kills++) {
    const pathArguments = tally.kills === 0 || random() < 0.5 ? [folder] : [];
    const server = await startServing(['serve', '--no-open', ...pathArguments], env);
    try {
      const call = await connect(server);
      const projectId = await checkStart(call);
      if (tally.kills === count) return tally;
      await workUntilKill(call, projectId);
    } finally {
      killedAtMs = performance.now();
      await server.kill();
    }
    const names = fs.readdirSync(folder);
    const sheetNames = names.filter((name) => /^src_.*\.png$/.test(name));
    assert.strictEqual(sheetNames.length, SHEET_STARTS.length);
    for (const name of sheetNames) PNG.sync.read(fs.readFileSync(path.join(folder, name)));
    const isSaving = possibleDiskSteps.length > 1;
    tally.duringSave += Number(isSaving);
    tally.amidFiles += Number(isSaving && names.length > projectFileCount);
    const firstUnsavedAtMs = sentAtMs.get(possibleDiskSteps[0] + 1) ?? killedAtMs;
    tally.withOldEdits += Number(killedAtMs - firstUnsavedAtMs > PROMISED_MS);
  }
}
