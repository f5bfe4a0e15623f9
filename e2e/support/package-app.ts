// Runs electron-builder with the real configuration, offline, around a dummy of Electron's runtime.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { APP_FOLDER } from '../../backend/app-files';

/** Electron's marker, the layout's version, the count, and the fuses as Electron ships them. */
const FUSE_WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x0810110001';

/** Returns the folder that an installer would be made of. */
export function packageApp(folder: string): string {
  const runtime = path.join(folder, 'runtime');
  fs.mkdirSync(runtime);
  fs.writeFileSync(path.join(runtime, 'electron'), FUSE_WIRE);
  const builder = createRequire(import.meta.url).resolve('electron-builder/cli.js');
  const settings = [`-c.electronDist=${runtime}`, `-c.directories.output=${folder}`];
  execFileSync(process.execPath, [builder, '--dir', '--linux', '--x64', ...settings], {
    cwd: APP_FOLDER,
    env: { ...process.env, NO_UPDATE_NOTIFIER: 'true' },
  });
  return path.join(folder, 'linux-unpacked');
}
