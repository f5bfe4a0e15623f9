import path from 'node:path';
import { it } from 'vitest';
import { APP_FOLDER } from '../backend/app-files';
import { tempFolder } from '../backend/testing/folders';
import { installAndTry, npm } from './testing/installed';

it.skipIf(process.platform === 'win32')('works once installed from `npm pack`', async () => {
  const folder = tempFolder();
  const cache = `--cache=${path.join(folder, 'cache')}`;
  // Other tests are using dist/, so it is not built again.
  const name = npm(APP_FOLDER, 'pack', '--ignore-scripts', `--pack-destination=${folder}`, cache);
  await installAndTry(folder, path.join(folder, name.trim()), '--offline', cache);
});
