// Installs the last commit from a git URL, which fetches every build tool, and tries the command.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { APP_FOLDER } from '../backend/app-files';
import { installAndTry } from '../cli/testing/installed';
import { report } from './support/measure';

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-install-'));
try {
  const startMs = performance.now();
  await installAndTry(folder, `git+${pathToFileURL(APP_FOLDER)}`, '--install-links');
  report('Install from git, compile, export and serve', (performance.now() - startMs) / 1000, 's');
} finally {
  fs.rmSync(folder, { recursive: true, force: true });
}
