import { spawnSync } from 'node:child_process';
import { INKGRID_BIN } from '../../cli/testing/inkgrid';

export interface ProcessCost {
  readonly exitCode: number | null;
  readonly output: string;
  readonly wallMs: number;
  /** Of all threads. Unlike the wall time, it hardly depends on what else the machine is doing. */
  readonly cpuMs: number;
  readonly peakMb: number;
}

/** Runs the built command line under GNU time (Debian: time). */
export function measureInkgrid(...args: string[]): ProcessCost {
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };
  const command = ['-f', '%e %U %S %M', process.execPath, INKGRID_BIN, ...args];
  const run = spawnSync('/usr/bin/time', command, { encoding: 'utf8', env, maxBuffer: 2 ** 28 });
  if (run.error) throw run.error;
  const [wall, user, system, peakKb] = run.stderr.trim().split(/\s/).slice(-4).map(Number);
  return {
    exitCode: run.status,
    output: run.stdout + run.stderr,
    wallMs: wall * 1000,
    cpuMs: (user + system) * 1000,
    peakMb: peakKb / 1024,
  };
}
