// 100 real kills of the editor at seeded random points of editing and saving. Any loss throws.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runKills } from '../backend/recovery/testing/kills';
import { report } from './support/measure';

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-')));
const tally = await runKills(folder, 100);
fs.rmSync(folder, { recursive: true });
report('survived', tally.kills, 'kills');
report('during a save', tally.duringSave, 'kills');
report('with its temporary files on disk', tally.amidFiles, 'kills');
report('with unsaved edits over a second old', tally.withOldEdits, 'kills');
report('oldest edit lost', tally.oldestLostEditMs, 'ms', 1000);
