import { _electron, test } from '@playwright/test';
import { findRuntime } from '../../cli/desktop-runtime';
import { type EvaluateInMain, desktopControls } from './desktop';
import type { RunningShell, ShellRequest } from './editor';

/** Xvfb has no GPU. */
const SOFTWARE_GL = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

/** Real Electron. The project exists only where its runtime is present. */
export async function launchElectron(request: ShellRequest): Promise<RunningShell> {
  const app = await _electron.launch({
    executablePath: findRuntime(),
    args: [
      ...(process.platform === 'linux' ? SOFTWARE_GL : []),
      request.appFolder,
      ...(request.path ? [request.path] : []),
    ],
    // Off unless asked for, since it cannot start as root or under Ubuntu's default policy.
    chromiumSandbox: process.env.INKGRID_TEST_SANDBOX === 'true',
    env: { ...(process.env as Record<string, string>), INKGRID_HOME: request.settingsFolder },
  });
  let hasEnded = false;
  const ended = new Promise((resolve) => app.once('close', () => resolve((hasEnded = true))));
  const page = await app.firstWindow();
  await page.waitForURL('inkgrid://app/');
  // As in the other shells, whatever the size of the screen.
  await page.setViewportSize(test.info().project.use.viewport!);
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
