import fs from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import { pathSchema } from '../core/api/call';
import { type Editor, startEditor } from './editor';
import { pathArgument } from './path-argument';
import { declareScheme, servePageFiles } from './protocol';

/** What a second launch hands to the first. Its `argv` arrives reordered, so it is not used. */
const launchSchema = z.object({ path: pathSchema });

/** Electron's own state follows INKGRID_HOME, and with it the lock on a single instance. */
function placeUserData(): void {
  if (!process.env.INKGRID_HOME) return;
  const folder = path.resolve(process.env.INKGRID_HOME, 'electron');
  fs.mkdirSync(folder, { recursive: true });
  app.setPath('userData', folder);
}

function main(): void {
  let startPath = pathArgument(process.argv, app.isPackaged);
  let editor: Editor | undefined;
  placeUserData();
  if (!app.requestSingleInstanceLock({ path: startPath ?? null })) return app.quit();

  function request(wanted?: string): void {
    if (editor) editor.reveal(wanted);
    else startPath = wanted ?? startPath;
  }

  app.on('open-file', (event, wanted) => {
    event.preventDefault();
    request(wanted);
  });
  app.on('second-instance', (_event, _argv, _folder, launch) => {
    request(launchSchema.safeParse(launch).data?.path);
  });
  app.on('window-all-closed', () => app.quit());
  // The installer's shortcut carries `appId`; without it a pinned icon and the window are two.
  if (process.platform === 'win32' && app.isPackaged) app.setAppUserModelId('app.inkgrid.editor');
  declareScheme();
  void app.whenReady().then(() => {
    servePageFiles();
    editor = startEditor(startPath);
  });
}

main();
