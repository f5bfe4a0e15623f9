// Installs the package as a user does, and tries the command that results.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import readline from 'node:readline';

/** Returns standard output. The settings that an enclosing `npm run` exports are left out. */
export function npm(cwd: string, ...args: string[]): string {
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([key]) => !/^npm_(config_(local_|global_)?prefix|package)/.test(key),
    ),
  );
  return execFileSync('npm', [...args, '--loglevel=error'], { cwd, env, encoding: 'utf8' });
}

/** Installs `source` globally under `folder`. Throws unless compile, export and serve work. */
export async function installAndTry(
  folder: string,
  source: string,
  ...flags: string[]
): Promise<void> {
  const prefix = path.join(folder, 'prefix');
  npm(folder, 'install', '--global', `--prefix=${prefix}`, '--no-audit', ...flags, source);
  const modules = path.join(prefix, 'lib', 'node_modules');
  assert.deepEqual(fs.readdirSync(modules), ['inkgrid']);

  const bin = path.join(prefix, 'bin', 'inkgrid');
  const font = path.join(modules, 'inkgrid', 'fonts', 'inkgrid-mono');
  function written(name: string, ...args: string[]): string {
    execFileSync(bin, [...args, '-o', name], { cwd: folder, stdio: 'pipe' });
    return fs.readFileSync(path.join(folder, name), 'latin1');
  }
  assert.match(written('a.abf', 'compile', font), /^\0Inkgrid Mono\0{3} \0{3}/);
  assert.match(written('a.woff2', 'export', font, '--format=woff2', '--range=41-5A'), /^wOF2/);

  const server = spawn(bin, ['serve', '--no-open'], {
    cwd: folder,
    env: { ...process.env, INKGRID_HOME: folder },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'close');
  try {
    const lines = readline.createInterface(server.stdout)[Symbol.asyncIterator]();
    const address: string = (await lines.next()).value;
    const page = await (await fetch(address)).text();
    const script = /<script[^>]* src="([^"]+)"/.exec(page)![1];
    const response = await fetch(new URL(script, address));
    assert.match(await response.text(), /Glyph canvas/);
  } finally {
    server.kill('SIGKILL');
    await ended;
  }
  const own = path.join(modules, 'inkgrid', 'node_modules');
  const dependencies = fs.existsSync(own) ? fs.readdirSync(own) : [];
  assert.deepEqual(dependencies, [], 'the command works, but packages were installed with it');
}
