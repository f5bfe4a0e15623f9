import { spawn } from 'node:child_process';
import path from 'node:path';
import { APP_FOLDER } from '../../backend/app-files';
import { isFontFile } from '../../backend/fonts/is-font-file';
import { locateProject } from '../../backend/project/locate';
import { UserError } from '../../core/errors';
import { downloadRuntime, findRuntime, hasDisplay, hasElectronPackage } from '../desktop-runtime';
import { tell } from '../terminal';

/** A failure this early means that Electron cannot run here, as when a system library is missing. */
const START_UP_MS = 5000;
const ERASE_LINE = '\r\x1b[K';

export async function open(startPath: string | undefined): Promise<void> {
  if (startPath !== undefined && !isFontFile(startPath)) locateProject(startPath);
  const obstacle = await runDesktop(startPath);
  if (!obstacle) return;
  tell(`${obstacle}, so Inkgrid runs in a browser instead.`);
  await (await import('./serve')).serve(startPath, { open: true });
}

/** Runs the desktop application to its end, or says why it cannot start. */
async function runDesktop(startPath: string | undefined): Promise<string | undefined> {
  if (!hasDisplay()) return 'There is no display for the Electron window';
  if (!hasElectronPackage()) return 'The npm package "electron" is not installed';
  const executable = findRuntime() ?? downloadWithNotice();
  if (!executable) return "Electron's runtime could not be downloaded";

  const startedAtMs = performance.now();
  const child = spawn(executable, [APP_FOLDER, ...(startPath ? [path.resolve(startPath)] : [])], {
    stdio: 'inherit',
    // Terminals inside Electron applications set this, and it would turn Electron into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
  });
  let isInterrupted = false;
  // Ctrl+C reaches Electron too, which asks about unsaved work.
  const noteInterrupt = (): void => void (isInterrupted = true);
  process.on('SIGINT', noteInterrupt);
  const failure = await new Promise<string | undefined>((resolve) => {
    child.on('error', ({ message }) => resolve(message));
    child.on('exit', (code, signal) => resolve(code ? `exit code ${code}` : (signal ?? undefined)));
  });
  process.off('SIGINT', noteInterrupt);

  if (!failure || isInterrupted) return undefined;
  if (performance.now() - startedAtMs < START_UP_MS) return `Electron could not start (${failure})`;
  throw new UserError(`The editor stopped unexpectedly (${failure}).`);
}

function downloadWithNotice(): string | undefined {
  const terminal = process.stderr.isTTY ? process.stderr : undefined;
  terminal?.write("Downloading Electron's runtime, which is needed only once...");
  const executable = downloadRuntime();
  terminal?.write(ERASE_LINE);
  return executable;
}
