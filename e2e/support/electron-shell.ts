import { _electron } from '@playwright/test';
import { APP_FOLDER } from '../../backend/app-files';
import { findRuntime } from '../../cli/desktop-runtime';
import { type EvaluateInMain, desktopControls } from './desktop';
import type { RunningShell, ShellRequest } from './editor';

/** Real Electron. The project exists only where its runtime is present. */
export async function launchElectron(request: ShellRequest): Promise<RunningShell> {
  const app = await _electron.launch({
    executablePath: findRuntime(),
    args: [APP_FOLDER, ...(request.path ? [request.path] : [])],
    env: { ...(process.env as Record<string, string>), INKGRID_HOME: request.settingsFolder },
  });
  let hasEnded = false;
  const ended = new Promise((resolve) => app.once('close', () => resolve((hasEnded = true))));
  const page = await app.firstWindow();
  await page.waitForLoadState();
  await request.watch(page);
  return {
    page,
    ...desktopControls(app.evaluate.bind(app) as EvaluateInMain),
    hasEnded: () => hasEnded,
    async kill() {
      // The connection may drop before the answer comes.
      if (!hasEnded) await app.evaluate(({ app }) => app.exit()).catch(() => undefined);
      await ended;
    },
  };
}
