// The journal and the save with Unifont open, in the built editor.
import assert from 'node:assert';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { loadProject } from '../backend/project/load';
import { encodeFontRecord } from '../backend/recovery/format';
import { readFolder } from '../backend/outside/read-folder';
import { connect } from '../backend/recovery/testing/client';
import { type Serving, inkgrid, startServing } from '../cli/testing/inkgrid';
import { INK, blankBitmap } from '../core/bitmap';
import type { Change } from '../core/document/change';
import { FontDocument } from '../core/document/document';
import { sameFont } from '../core/document/merge';
import { medianMs, report } from './support/measure';

const ROUNDS = { warmUp: 2, timed: 15 };
const ONCE = { warmUp: 0, timed: 1 };

const scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-')));
const folder = path.join(scratch, 'unifont');
const journalFolder = path.join(scratch, 'recovery');
const imported = inkgrid('import', '/usr/share/unifont/unifont.hex', '-o', folder);
assert.equal(imported.status, 0, imported.stderr);
const { font, stored } = await loadProject(folder);
const { cellSize } = font.info;
report('sheets', font.sheets.length, 'files');

const startMs = performance.now();
const compressed = encodeFontRecord(font.toData());
report('backend held up by copying the font as opened', performance.now() - startMs, 'ms');
await compressed;
const { check } = await medianMs({ check: () => readFolder(stored, cellSize) }, ROUNDS);

const start = (): Promise<Serving> =>
  startServing(['serve', '--no-open', folder], { INKGRID_HOME: scratch });
let server = await start();
try {
  let call = await connect(server);
  const { projectId } = (await call('currentProject', {})).project.status;
  let editCount = 0;
  const edit = (): Promise<void> => {
    const bitmap = blankBitmap(cellSize);
    bitmap.data[editCount++] = INK;
    const address = font.addressOf(0x4e00);
    assert(address);
    const changes: Change[] = [{ kind: 'cell', address, cell: { bitmap, marker: 'none' } }];
    font.apply(changes);
    return call('edit', { projectId, stateId: `edit ${editCount}`, changes });
  };
  report('first edit in the journal', (await medianMs({ edit }, ONCE)).edit, 'ms', 1000);
  const [name] = fs.readdirSync(journalFolder);
  report('journal', fs.statSync(path.join(journalFolder, name)).size / 1e6, 'MB');
  const times = await medianMs({ save: () => call('save', {}), edit }, ROUNDS);
  report('first edit after a save', times.edit, 'ms', 1000);
  report('saving one edit', times.save, 'ms');
  report('  of which looking for outside changes', check, 'ms');

  await server.kill();
  const recover = async (): Promise<void> => {
    call = await connect((server = await start()));
    const { project } = await call('currentProject', {});
    assert(sameFont(new FontDocument(project.font), font), 'the font did not come back whole');
  };
  report('start after a kill, whole font back', (await medianMs({ recover }, ONCE)).recover, 'ms');
  await server.kill();
  fs.rmSync(folder, { recursive: true });
  server = await startServing(['serve', '--no-open'], { INKGRID_HOME: scratch });
  const { project } = await (await connect(server))('currentProject', {});
  assert(sameFont(new FontDocument(project.font), font), 'the journal needed the folder');
} finally {
  await server.kill();
  fs.rmSync(scratch, { recursive: true });
}
