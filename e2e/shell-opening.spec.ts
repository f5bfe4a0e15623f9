import fs from 'node:fs';
import path from 'node:path';
import { glyphCanvas, statusBar } from './editor';
import { expect, test } from './support';
import { launchAgain, standInOf } from './support/stand-in/launch';

test('a drop, a second launch and the system each open a project @stand-in', async ({
  launch,
  tempFolder,
  fontFolder,
  settingsFolder,
}) => {
  const [dropped, launched, requested] = ['dropped', 'launched', 'requested'].map((name) => {
    fs.cpSync(fontFolder, path.join(tempFolder, name), { recursive: true });
    return path.join(tempFolder, name);
  });
  const editor = await launch();
  const { page } = editor;
  const standIn = await standInOf(editor);
  const [window] = standIn.app.windows;

  const dataTransfer = await page.evaluateHandle(
    (name) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([], name));
      return transfer;
    },
    path.join(dropped, 'src_U+0000.png'),
  );
  await glyphCanvas(page).dispatchEvent('drop', { dataTransfer });
  await expect(statusBar(page)).toContainText(dropped);

  window.minimize();
  const second = launchAgain(standIn, settingsFolder, path.relative(process.cwd(), launched));
  await expect(statusBar(page)).toContainText(launched);
  expect(second.app).toMatchObject({ hasQuit: true, windows: [] });
  expect([window.isMinimized(), window.focusCount]).toEqual([false, 1]);

  // While the page loads, it cannot hear the request.
  await page.reload({ waitUntil: 'commit' });
  standIn.app.emit('open-file', new Event('open-file'), requested);
  await expect(statusBar(page)).toContainText(requested);
});

test('the window comes back where it was, within the screen, in its theme @stand-in', async ({
  launch,
}) => {
  const first = await launch();
  const [before] = (await standInOf(first)).app.windows;
  before.setBounds({ x: 2500, y: 100, width: 1200, height: 1400 });
  before.maximize();
  await first.menu('View', 'Theme', 'Dark');
  await first.menu('File', 'Quit');
  await expect.poll(first.hasEnded).toBe(true);
  const { app, nativeTheme } = await standInOf(await first.relaunch());
  await expect.poll(() => nativeTheme.themeSource).toBe('dark');
  const [after] = app.windows;
  expect(after.getNormalBounds()).toEqual({ x: 720, y: 30, width: 1200, height: 1050 });
  expect(after.isMaximized()).toBe(true);
});

test('the native menu acts on the text field that has the focus @desktop', async ({ launch }) => {
  const { page, menu } = await launch();
  await menu('File', 'Export…');
  await page.getByLabel('A subset').check();
  const field = page.getByLabel('Ranges');
  await field.pressSequentially('41');
  await menu('Edit', 'Undo');
  await expect(field).not.toHaveValue(/41/);
  await menu('Edit', 'Redo');
  await expect(field).toHaveValue(/41/);
  await menu('Go', 'Select Whole Sheet');
  await expect.poll(() => field.evaluate((input) => input.selectionStart)).toBe(0);
  await menu('Edit', 'Cut');
  await expect(field).toHaveValue('');
});
