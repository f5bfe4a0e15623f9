import { expect } from '@playwright/test';
import { startServing } from '../../cli/testing/inkgrid';
import type { RunningShell, ShellRequest } from './editor';

export async function launchBrowserShell(request: ShellRequest): Promise<RunningShell> {
  const args = ['serve', '--no-open', ...(request.path ? [request.path] : [])];
  const server = await startServing(args, { INKGRID_HOME: request.settingsFolder });
  const page = await request.context.newPage();
  try {
    await request.watch(page);
    await page.goto(server.address);
  } catch (error) {
    await server.kill();
    throw error;
  }

  return {
    page,
    async menu(title, ...labels) {
      await page.getByRole('menubar').getByRole('menuitem', { name: title, exact: true }).click();
      for (const name of labels) {
        const menu = page.getByRole('menu');
        const plain = menu.getByRole('menuitem', { name, exact: true });
        await plain
          .or(menu.getByRole('menuitemcheckbox', { name, exact: true }))
          .last()
          .click();
      }
    },
    async answerFileDialog(path, action) {
      await action();
      const field = page.getByRole('dialog').getByRole('textbox', { name: 'Path', exact: true });
      const replace = page.getByRole('button', { name: 'Replace', exact: true });
      // The chooser fills and selects the field itself once its folder is listed.
      await expect(field).not.toHaveValue('');
      await expect(field).toBeFocused();
      await expect(async () => {
        await field.fill(path);
        expect(await field.inputValue()).toBe(path);
      }).toPass({ timeout: 10_000 });
      await field.press('Enter');
      await expect.poll(async () => (await replace.isVisible()) || field.isHidden()).toBe(true);
      if (await replace.isVisible()) await replace.click();
      await expect(field).toBeHidden();
    },
    hasEnded: () => server.process.exitCode !== null,
    async kill() {
      await page.close();
      await server.kill();
    },
  };
}
