// Installs the dependencies unless node_modules already holds what package.json asks for.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const root = path.resolve(import.meta.dirname, '..');

function readManifest(...folder) {
  const file = path.join(root, ...folder, 'package.json');
  return fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')) : undefined;
}

// Every version is pinned exactly.
const isInstalled = Object.entries(readManifest().devDependencies).every(
  ([name, version]) => readManifest('node_modules', name)?.version === version,
);

if (!isInstalled) {
  console.error('Installing the dependencies, which takes about a minute the first time...');
  // During `npm install --global` these settings would send the dependencies elsewhere.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^npm_config_(global|prefix|location)$/i.test(key),
    ),
  );
  // No dependency needs its install script.
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error';
  // Standard output is kept for the address that `npm start` may print.
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: ['inherit', 2, 2] });
  process.exitCode = status ?? 1;
}
