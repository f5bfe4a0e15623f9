// Runs the built main process in this one, against the stand-in.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { type Page, expect } from '@playwright/test';
import type * as Electron from 'electron';
import { APP_FOLDER } from '../../../backend/app-files';
import { desktopControls } from '../desktop';
import type { RunningShell, ShellRequest } from '../editor';
import { type StandIn, createStandIn } from './electron';

/** Loads a fresh copy of the bundle that package.json names, with its own `process`. */
function runMain(
  standIn: StandIn,
  settingsFolder: string,
  givenPath?: string,
  appFolder = APP_FOLDER,
): void {
  const ownProcess = Object.create(process, {
    argv: { value: ['electron', appFolder, ...(givenPath ? [givenPath] : [])] },
    env: { value: { ...process.env, INKGRID_HOME: settingsFolder } },
  });
  const modules = new Map<string, { exports: unknown }>();

  function load(filename: string): unknown {
    const loaded = modules.get(filename);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    modules.set(filename, module);
    const folder = path.dirname(filename);
    const scope = {
      module,
      exports: module.exports,
      process: ownProcess,
      __filename: filename,
      __dirname: folder,
      require(id: string): unknown {
        if (id === 'electron') return standIn;
        return id.startsWith('.') ? load(path.join(folder, id)) : createRequire(filename)(id);
      },
    };
    const code = fs.readFileSync(filename, 'utf8');
    vm.compileFunction(code, Object.keys(scope), { filename })(...Object.values(scope));
    return module.exports;
  }

  const { main } = JSON.parse(fs.readFileSync(path.join(appFolder, 'package.json'), 'utf8'));
  load(path.join(appFolder, main));
}

function hostFor(page: Page): StandIn['host'] {
  return { page, ipcHandlers: new Map(), protocolHandlers: new Map() };
}

export async function launchStandIn(request: ShellRequest): Promise<RunningShell> {
  const page = await request.context.newPage();
  await request.watch(page);
  const standIn = createStandIn(hostFor(page));
  const { app } = standIn;
  runMain(standIn, request.settingsFolder, request.path, request.appFolder);
  await expect.poll(() => app.windows.length, { intervals: [10] }).toBe(1);
  await app.windows[0].loaded;
  return {
    page,
    ...desktopControls(async (action, argument) =>
      action(standIn as unknown as typeof Electron, argument!),
    ),
    hasEnded: () => app.hasQuit,
    async kill() {
      app.windows[0].destroy();
      await page.close();
    },
  };
}

/** For the specs tagged `@stand-in`, which look at what only it can show. */
export function standInOf({ desktop }: RunningShell): Promise<StandIn> {
  return desktop!.evaluate((electron) => electron as unknown as StandIn);
}

/** Starts Inkgrid while `first` holds the lock, and returns that second process's stand-in. */
export function launchAgain(first: StandIn, settingsFolder: string, givenPath?: string): StandIn {
  const second = createStandIn(hostFor(first.host.page), false);
  runMain(second, settingsFolder, givenPath);
  first.app.emit('second-instance', {}, [], process.cwd(), second.app.launchData);
  return second;
}
