// All of DejaVu Sans to PBF files: the whole process of each of our commands against fontnik's own,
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
  const merging = (fonts: string[], ...flags: string[]): string =>
    node(INKGRID_BIN, 'glyphs', 'merge', ...fonts, ...flags, '-o', newFolder());
  const { inkgrid, glyphs, fontnik } = await medianMs(
    {
      inkgrid: () => node(...exporting()),
      glyphs: () => merging([DEJAVU]),
      fontnik: () => node(FONTNIK_BIN, DEJAVU, newFolder()),
    },
    { warmUp: 1, timed: 5 },
  );
  const peakKib = Number(
    node('--import', PRINT_PEAK, ...exporting())
      .trim()
      .split('\n')
      .at(-1),
  );
  // One font of this size is drawn before a second thread is of use; the whole family is not.
  const family = ['Sans', 'SansMono', 'Serif']
    .flatMap((name) => [name, `${name}-Bold`])
    .map((name) => path.join(path.dirname(DEJAVU), `DejaVu${name}.ttf`));
  const { single, threaded } = await medianMs(
    { single: () => merging(family, '--single-thread'), threaded: () => merging(family) },
    { warmUp: 0, timed: 3 },
  );
  fs.rmSync(root, { recursive: true });
  report('fontnik', fontnik, 'ms');
  report('inkgrid export', inkgrid, 'ms');
  report('time against fontnik', inkgrid / fontnik, 'x', 1);
  report('inkgrid glyphs', glyphs, 'ms');
  report('time against fontnik', glyphs / fontnik, 'x', 1);
  report('peak memory', (peakKib * 1024) / 1e6, 'MB', 400);
  report(`${family.length} DejaVu fonts, one thread`, single, 'ms');
  report(`${family.length} DejaVu fonts, all cores`, threaded, 'ms');
}
