// All of DejaVu Sans to PBF files: the whole `inkgrid export` process against fontnik's own command,
// which uses every core but stops at U+FFFF.
import assert from 'node:assert';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { lacksFile } from '../backend/testing/needs';
import { INKGRID_BIN } from '../cli/testing/inkgrid';
import { medianMs, report } from './support/measure';

const DEJAVU = '/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf';
const FONTNIK_BIN =
  process.env.FONTNIK_BIN ?? path.resolve('node_modules/fontnik/bin/build-glyphs');
const PRINT_PEAK =
  'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';

function node(...args: string[]): string {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return stdout;
}

if (!lacksFile(DEJAVU) && !lacksFile(FONTNIK_BIN)) {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-bench-'));
  const newFolder = (): string => fs.mkdtempSync(path.join(root, 'run-'));
  const exporting = (): string[] => [
    INKGRID_BIN,
    'export',
    DEJAVU,
    '--format',
    'pbf',
    '-o',
    newFolder(),
  ];
  const { inkgrid, fontnik } = await medianMs(
    { inkgrid: () => node(...exporting()), fontnik: () => node(FONTNIK_BIN, DEJAVU, newFolder()) },
    { warmUp: 1, timed: 5 },
  );
  const peakKib = Number(
    node('--import', PRINT_PEAK, ...exporting())
      .trim()
      .split('\n')
      .at(-1),
  );
  fs.rmSync(root, { recursive: true });
  report('fontnik', fontnik, 'ms');
  report('inkgrid export', inkgrid, 'ms');
  report('time against fontnik', inkgrid / fontnik, 'x', 1);
  report('peak memory', (peakKib * 1024) / 1e6, 'MB', 400);
}
