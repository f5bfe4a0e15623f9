// Electron's runtime, which its npm package downloads on first use.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { APP_FOLDER } from '../backend/app-files';

const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;

export function hasDisplay(): boolean {
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  return ['darwin', 'win32'].includes(process.platform) || Boolean(DISPLAY || WAYLAND_DISPLAY);
}

function packageFolder(): string {
  const { resolve } = createRequire(path.join(APP_FOLDER, 'package.json'));
  return path.dirname(resolve('electron/package.json'));
}

/** A copy installed from a tarball or from git has none, unless it was installed beside it. */
export function hasElectronPackage(): boolean {
  try {
    return Boolean(packageFolder());
  } catch {
    return false;
  }
}

/** The executable, if it is there. Never downloads, unlike `require('electron')`. */
export function findRuntime(): string | undefined {
  try {
    const folder = packageFolder();
    const name = fs.readFileSync(path.join(folder, 'path.txt'), 'utf8');
    const executable = path.join(folder, 'dist', name);
    return fs.existsSync(executable) ? executable : undefined;
  } catch {
    return undefined;
  }
}

/** The executable, or undefined if it cannot be had. It needs the package. */
export function downloadRuntime(): string | undefined {
  // Its failure is a stack trace, of no use to a designer.
  spawnSync(process.execPath, [path.join(packageFolder(), 'install.js')], {
    stdio: 'ignore',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  return findRuntime();
}
