// The fixture that every spec imports. A spec is written once; the Playwright project picks the
// shell. Untagged specs run in the browser and on real Electron, `@shells` ones on the stand-in
// too, `@desktop` ones everywhere but the browser, and `@browser` and `@stand-in` ones only there.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { type Page, test as base, expect } from '@playwright/test';
import { APP_FOLDER, BUNDLED_FONT_FOLDER } from '../../backend/app-files';
import { IO_FOLDER, lacksIo } from '../../backend/testing/data';
import { launchBrowserShell } from './browser-shell';
import type { RunningShell, ShellName } from './editor';
import { launchElectron } from './electron-shell';
import { launchStandIn } from './stand-in/launch';

export { IO_ABF } from '../../backend/testing/data';
export { expect };

export interface ShellOptions {
  shell: ShellName;
}

export interface LaunchOptions {
  /** What to open, as on the command line. */
  readonly path?: string;
  /** A packaged copy for a desktop shell to run, in place of the checkout. */
  readonly appFolder?: string;
}

export interface Editor extends RunningShell {
  /** Ends the application without asking, and starts it again with the same settings. */
  relaunch(options?: LaunchOptions): Promise<Editor>;
}

interface Fixtures {
  launch(options?: LaunchOptions): Promise<Editor>;
  /** Empty, and removed after the test. */
  tempFolder: string;
  /** The INKGRID_HOME of every launch in the test. */
  settingsFolder: string;
  /** A copy of the Io sheets, in a folder named `io`. */
  ioFolder: string;
  /** A copy of the bundled font, in a folder named `inkgrid-mono`. */
  fontFolder: string;
  /** Uncaught errors and policy violations. Any left here at the end fail the test. */
  pageFaults: string[];
}

const LAUNCHERS = {
  browser: launchBrowserShell,
  'electron-stand-in': launchStandIn,
  electron: launchElectron,
};

async function withTempFolder(use: (folder: string) => Promise<void>): Promise<void> {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'inkgrid-')));
  await use(folder);
  fs.rmSync(folder, { recursive: true, force: true });
}

/** File by file, so that the copy can be written even if the original cannot. */
function copyInto(parent: string, source: string): string {
  const copy = path.join(parent, path.basename(source));
  fs.mkdirSync(copy);
  for (const name of fs.readdirSync(source)) {
    fs.writeFileSync(path.join(copy, name), fs.readFileSync(path.join(source, name)));
  }
  return copy;
}

async function watchForFaults(page: Page, faults: string[]): Promise<void> {
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  await page.exposeFunction('reportPolicyViolation', (text: string) => void faults.push(text));
  const listen = `addEventListener('securitypolicyviolation', (event) =>
    reportPolicyViolation(event.effectiveDirective + ' blocked ' + event.blockedURI +
      ' at ' + event.sourceFile + ':' + event.lineNumber + ':' + event.columnNumber))`;
  await page.addInitScript(listen);
  // Real Electron has loaded its page by now.
  if (page.url() !== 'about:blank') await page.evaluate(listen);
}

/* eslint-disable no-empty-pattern -- Playwright reads a fixture's needs from this pattern. */
export const test = base.extend<Fixtures & ShellOptions>({
  shell: ['browser', { option: true }],
  tempFolder: ({}, use) => withTempFolder(use),
  settingsFolder: ({}, use) => withTempFolder(use),
  fontFolder: ({ tempFolder }, use) => use(copyInto(tempFolder, BUNDLED_FONT_FOLDER)),

  async ioFolder({ tempFolder }, use, testInfo) {
    testInfo.skip(lacksIo(), 'the Io sheets are absent');
    await use(copyInto(tempFolder, IO_FOLDER));
  },

  async pageFaults({}, use) {
    const faults: string[] = [];
    await use(faults);
    expect(faults, 'errors in the page').toEqual([]);
  },

  async launch({ shell, context, settingsFolder, pageFaults }, use) {
    const launched: RunningShell[] = [];
    const watch = (page: Page) => watchForFaults(page, pageFaults);
    async function launch(options: LaunchOptions = {}): Promise<Editor> {
      const running = await LAUNCHERS[shell]({
        appFolder: APP_FOLDER,
        ...options,
        context,
        settingsFolder,
        watch,
      });
      launched.push(running);
      return { ...running, relaunch: (next) => running.kill().then(() => launch(next)) };
    }
    await use(launch);
    for (const running of launched) await running.kill();
  },
});
