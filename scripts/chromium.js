// Finds the browser that the end-to-end tests drive. Run as a script, it gets one if there is none.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium } from '@playwright/test';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The setting INKGRID_CHROMIUM, else one on PATH, else Playwright's own. Never downloads. */
export function findChromium() {
  if (process.env.INKGRID_CHROMIUM) return process.env.INKGRID_CHROMIUM;
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, chromium.executablePath()].find((file) => fs.existsSync(file));
}

function run(command, ...args) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  spawnSync(command, args, { stdio: 'inherit', env });
}

function provideChromium() {
  if (findChromium()) return;
  const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli');
  run(process.execPath, playwright, 'install', '--no-shell', 'chromium');
  if (findChromium()) return;
  if (process.getuid?.() === 0 && fs.existsSync('/etc/debian_version')) {
    run('apt-get', 'update', '-qq');
    run('apt-get', 'install', '-qq', '--no-install-recommends', 'chromium');
  }
  if (findChromium()) return;
  console.error('The tests need Chromium. Put it on PATH, or set INKGRID_CHROMIUM to its path.');
  process.exitCode = 1;
}

if (process.argv[1] === import.meta.filename) provideChromium();
