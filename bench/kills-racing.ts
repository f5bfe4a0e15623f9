// Two editors race to save one folder for 300 seeded rounds, a third with a kill. Any loss throws.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { runRaces } from '../backend/recovery/testing/races';
import { report } from './support/measure';

const ROUNDS = 300;

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-')));
const tally = await runRaces(folder, ROUNDS);
fs.rmSync(folder, { recursive: true });
report('survived', ROUNDS, 'rounds');
report('refused, merged and tried again', tally.refusals, 'saves');
report('as a save was asked for', tally.killedSaving, 'kills');
report('just after a merge', tally.killedMerging, 'kills');
