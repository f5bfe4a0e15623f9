// `npm run bench [NAME...]` runs bench/NAME.ts, each bundled and in a process of its own.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const root = path.resolve(import.meta.dirname, '..');
const outDir = path.join(root, 'dist', 'bench');

/** Bundled code still finds the files that lie beside its source. */
const keepSourceLocations = {
  name: 'keep-source-locations',
  transform: (code, id) =>
    code
      .replaceAll('import.meta.dirname', JSON.stringify(path.dirname(id)))
      .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(id))),
};

const known = fs
  .readdirSync(path.join(root, 'bench'))
  .filter((file) => file.endsWith('.ts'))
  .map((file) => path.basename(file, '.ts'));
const names = process.argv.length > 2 ? process.argv.slice(2) : known;
if (!names.every((name) => known.includes(name))) {
  console.error(`Usage: npm run bench [${known.join('|')}]...`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${os.availableParallelism()} x ${os.cpus()[0]?.model}`);
for (const name of names) {
  await build({
    root,
    configFile: false,
    logLevel: 'warn',
    plugins: [keepSourceLocations],
    build: { ssr: `bench/${name}.ts`, outDir, target: 'node20' },
  });
  console.log(`\n${name}`);
  const script = path.join(outDir, `${name}.js`);
  if (spawnSync(process.execPath, [script], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
fs.rmSync(outDir, { recursive: true, force: true });
