// Two built editors save one folder at the same moment, again and again. The one that is refused
// merges and tries again, as its window would. Some are killed as they save, or just after a merge.
import assert from 'node:assert';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { type Serving, startServing } from '../../../cli/testing/inkgrid';
import { BACKGROUND, INK } from '../../../core/bitmap';
import type { Change } from '../../../core/document/change';
import { FontDocument } from '../../../core/document/document';
import { DEFAULT_CELL_SIZE, defaultInfo } from '../../../core/document/info';
import { mergeOutsideChange, sameFont } from '../../../core/document/merge';
import { messageOf } from '../../../core/errors';
import { createSheet } from '../../../core/sheets/sheet';
import { loadProject } from '../../project/load';
import { saveProjectAs } from '../../project/save';
import { type Call, connect, seededRandom } from './client';

const SHEET_STARTS = [0x100, 0x200, 0x300];
const MAX_TRIES = 20;
const FATES = ['spared', 'killedSaving', 'killedMerging'] as const;
type Fate = (typeof FATES)[number];

export interface RaceTally {
  refusals: number;
  killedSaving: number;
  killedMerging: number;
}

interface Editor {
  readonly call: Call;
  readonly projectId: string;
  readonly font: FontDocument;
  stateId: string;
}

async function edit(editor: Editor, changes: readonly Change[]): Promise<void> {
  editor.font.apply(changes);
  const { projectId } = editor;
  const stateId = (editor.stateId = crypto.randomUUID());
  await editor.call('edit', { projectId, stateId, changes: [...changes] });
}

/** Resolves to whether there was anything to merge. */
async function merge(editor: Editor, { accepts }: { accepts: boolean }): Promise<boolean> {
  const { call, projectId, stateId: fromStateId } = editor;
  const { change, troubles } = await call('readOutside', { projectId });
  assert.deepStrictEqual(troubles, []);
  if (!change) return false;
  const { changes, conflicts } = mergeOutsideChange(editor.font, change);
  assert.strictEqual(change.fileNames.length, SHEET_STARTS.length + 1, 'half a save was read');
  assert.deepStrictEqual(conflicts, []);
  await edit(editor, changes);
  if (accepts) await call('acceptOutside', { projectId, changeId: change.id, fromStateId });
  return true;
}

/** `workFolder` must be empty. Throws at the first loss. */
export async function runRaces(
  workFolder: string,
  rounds: number,
  seed = 2026,
): Promise<RaceTally> {
  const random = seededRandom(seed);
  const folder = path.join(workFolder, 'font');
  const tally = { refusals: 0, killedSaving: 0, killedMerging: 0 };
  const sheets = SHEET_STARTS.map((start) => createSheet(start, 1, DEFAULT_CELL_SIZE, 'none'));
  const expected = new FontDocument({ info: defaultInfo('Raced'), sheets });
  saveProjectAs(expected, folder);
  const servers: Serving[] = [];
  const editors: Editor[] = [];

  async function start(side: number): Promise<void> {
    const env = { INKGRID_HOME: path.join(workFolder, `settings ${side}`) };
    const server = (servers[side] = await startServing(['serve', '--no-open', folder], env));
    const call = await connect(server);
    const { font, status, stateId } = (await call('currentProject', {})).project;
    assert.strictEqual(status.folder, folder);
    const { projectId } = status;
    editors[side] = { call, projectId, stateId, font: new FontDocument(font) };
  }

  /** Every sheet and font.json, but only this side's glyphs. */
  function editOf(side: number, round: number): Change[] {
    const cells = sheets.map(({ fileName, firstCodePoint }): Change => {
      const data = Uint8Array.from({ length: 72 }, () => (random() < 0.3 ? INK : BACKGROUND));
      const codePoint = firstCodePoint + side + 2 * Math.floor(random() * 8);
      const cell = { bitmap: { ...DEFAULT_CELL_SIZE, data }, marker: 'none' } as const;
      return { kind: 'cell', address: { fileName, codePoint }, cell };
    });
    return [...cells, { kind: 'advance', codePoint: side, advance: round % 200 }];
  }

  async function saveToTheEnd(side: number, fate: Fate, luck: number): Promise<void> {
    if (fate === 'killedSaving') {
      editors[side].call('save', {}).catch(() => undefined);
      await delay(luck * 30);
      await servers[side].kill();
      tally.killedSaving++;
      await start(side);
    }
    // Late, so that there is something to merge.
    await delay(fate === 'killedMerging' ? 100 : luck * 4);
    for (let tries = 0, isDoomed = fate === 'killedMerging'; ; tries++) {
      try {
        return void (await editors[side].call('save', {}));
      } catch (error) {
        assert(
          tries < MAX_TRIES && /another (program|Inkgrid)/.test(messageOf(error)),
          error as Error,
        );
        tally.refusals++;
      }
      const { font } = editors[side];
      if (!(await merge(editors[side], { accepts: !isDoomed || luck < 0.5 })) || !isDoomed)
        continue;
      isDoomed = false;
      await servers[side].kill();
      tally.killedMerging++;
      await start(side);
      assert(sameFont(editors[side].font, font), 'the merged font did not come back');
    }
  }

  try {
    await Promise.all([start(0), start(1)]);
    for (let round = 0; round < rounds; round++) {
      for (const side of [0, 1]) {
        const changes = editOf(side, round);
        expected.apply(changes);
        await edit(editors[side], changes);
      }
      const victim = Math.floor(random() * 2);
      // One round in three has a kill.
      const fate = round % 3 === 2 ? FATES[1 + (round % 2)] : 'spared';
      const outcomes = await Promise.allSettled(
        [0, 1].map((side) => saveToTheEnd(side, side === victim ? fate : 'spared', random())),
      );
      for (const outcome of outcomes) if (outcome.status === 'rejected') throw outcome.reason;
      assert(sameFont((await loadProject(folder)).font, expected), `round ${round} lost an edit`);
      for (const editor of editors) {
        await merge(editor, { accepts: true });
        assert(sameFont(editor.font, expected), `a window is behind after round ${round}`);
      }
    }
    return tally;
  } finally {
    for (const server of servers) await server.kill();
  }
}
