// From the Io sheets on disk to .abf bytes and warnings, against pngjs decoding them from memory.
import assert from 'node:assert';
import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { IO_ABF, IO_FOLDER, lacksIo } from '../backend/testing/data';
import { compileToAbf } from '../cli/commands/compile';
import { medianMs, report } from './support/measure';

if (!lacksIo()) {
  const sheets = fs
    .readdirSync(IO_FOLDER)
    .map((name) => fs.readFileSync(path.join(IO_FOLDER, name)));
  assert(fs.readFileSync(IO_ABF).equals((await compileToAbf(IO_FOLDER, 'Io')).bytes));
  const { decode, compile } = await medianMs(
    {
      decode: () => sheets.map((bytes) => PNG.sync.read(bytes)),
      compile: () => compileToAbf(IO_FOLDER, 'Io'),
    },
    { warmUp: 50, timed: 200 },
  );
  report('pngjs decodes the Io sheets', decode, 'ms');
  report('Inkgrid reads, checks and compiles them', compile, 'ms');
  report('ratio', compile / decode, 'x', 1.5);
}
