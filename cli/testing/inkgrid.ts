// Runs the built command line, as a user does.
import { type ChildProcess, type SpawnSyncReturns, spawn, spawnSync } from 'node:child_process';
import path from 'node:path';
import readline from 'node:readline';
import { DIST_FOLDER } from '../../backend/app-files';

export const INKGRID_BIN = path.join(DIST_FOLDER, 'inkgrid.cjs');

export function inkgrid(...args: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, [INKGRID_BIN, ...args], { encoding: 'utf8', timeout: 25_000 });
}

export interface Serving {
  readonly address: string;
  readonly process: ChildProcess;
  readonly exitCode: Promise<number | null>;
  stderr(): string;
  kill(): Promise<unknown>;
}

/** Starts a command that serves the editor, and waits for its address. */
export async function startServing(args: string[], env: NodeJS.ProcessEnv): Promise<Serving> {
  const child = spawn(process.execPath, [INKGRID_BIN, ...args], {
    env: { ...process.env, ...env },
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  const exitCode = new Promise<number | null>((resolve) => child.on('close', resolve));
  const address = await new Promise<string>((resolve, reject) => {
    readline.createInterface(child.stdout).once('line', resolve);
    void exitCode.then(() => reject(new Error(`inkgrid ended without an address: ${stderr}`)));
  });
  const kill = (): Promise<unknown> => {
    child.kill('SIGKILL');
    return exitCode;
  };
  return { address, process: child, exitCode, stderr: () => stderr, kill };
}
