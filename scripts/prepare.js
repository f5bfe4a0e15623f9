// npm runs `prepare` when it makes a package of this folder (`npm pack`, an install from git), which
// needs a build. It also runs it after a plain `npm ci`, which does not.
import { spawnSync } from 'node:child_process';
import path from 'node:path';

const isBecomingPackage = process.env.npm_package_resolved !== undefined;
// Before version 11, `npm pack --ignore-scripts` runs this all the same.
const isUnwanted = process.env.npm_config_ignore_scripts === 'true';

if (isBecomingPackage && !isUnwanted) {
  for (const script of ['install.js', 'build.js']) {
    // Standard output is kept for the file name that `npm pack` prints.
    const { status } = spawnSync(process.execPath, [path.join(import.meta.dirname, script)], {
      stdio: ['ignore', 2, 2],
    });
    if (status !== 0) process.exit(status ?? 1);
  }
}
