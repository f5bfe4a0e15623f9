// The whole `inkgrid compile` process on the Io sheets, against Node doing nothing.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { IO_ABF, IO_FOLDER, lacksIo } from '../backend/testing/data';
import { INKGRID_BIN } from '../cli/testing/inkgrid';
import { medianMs, report } from './support/measure';

function node(...args: string[]): void {
  // Loading extra certificates would slow both sides alike, and so flatter the ratio.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  execFileSync(process.execPath, args, { stdio: 'ignore', env });
}

if (!lacksIo()) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-'));
  const output = path.join(folder, 'io.abf');
  const { idle, compile } = await medianMs(
    {
      idle: () => node('-e', '0'),
      compile: () => node(INKGRID_BIN, 'compile', IO_FOLDER, '--name', 'Io', '-o', output),
    },
    { warmUp: 3, timed: 31 },
  );
  assert(fs.readFileSync(IO_ABF).equals(fs.readFileSync(output)));
  fs.rmSync(folder, { recursive: true });
  report('node -e 0', idle, 'ms');
  report('inkgrid compile', compile, 'ms');
  report('ratio', compile / idle, 'x', 2.5);
}
