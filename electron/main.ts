import fs from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import { z } from 'zod';
import { pathSchema } from '../core/api/call';
import { type Editor, startEditor } from './editor';
import { declareScheme, servePageFiles } from './protocol';

/** What a second launch hands to the first. Its `argv` arrives reordered, so it is not used. */
const launchSchema = z.object({ path: pathSchema });

function pathArgument(): string | undefined {
  const words = process.argv.filter((word) => !word.startsWith('-'));
  // Unpackaged, the application's own folder comes first.
  const given = words.at(app.isPackaged ? 1 : 2);
  return given && path.resolve(given);
}

/** Electron's own state follows INKGRID_HOME, and with it the lock on a single instance. */
function placeUserData(): void {
  if (!process.env.INKGRID_HOME) return;
  const folder = path.resolve(process.env.INKGRID_HOME, 'electron');
  fs.mkdirSync(folder, { recursive: true });
  app.setPath('userData', folder);
}

function main(): void {
  let startPath = pathArgument();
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
  declareScheme();
  void app.whenReady().then(() => {
    servePageFiles();
    editor = startEditor(startPath);
  });
}

main();
