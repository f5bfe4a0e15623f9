import path from 'node:path';
import { drag, glyphCanvas, readFolder, statusBar } from './editor';
import { expect, test } from './support';
import { standInOf } from './support/stand-in/launch';

async function edit(page) {
  await drag(page, [[5, 11]]);
  await expect(statusBar(page)).toContainText('Unsaved changes');
}

/** The native message boxes to come are answered with these buttons, in turn. */
function pressInMessageBoxes(desktop, ...labels) {
  return desktop.evaluate(({ dialog }, queue) => {
    dialog.showMessageBox = async (_, { buttons }) => ({
      response: buttons.indexOf(queue.shift()),
    });
  }, labels);
}

test('File > Quit ends the application @shells', async ({ launch }) => {
  const { menu, hasEnded } = await launch();
  await menu('File', 'Quit');
  await expect.poll(hasEnded).toBe(true);
});

test('closing the window with unsaved work asks first @desktop', async ({ launch, fontFolder }) => {
  const before = readFolder(fontFolder);
  const { page, desktop, hasEnded } = await launch({ path: fontFolder });
  await edit(page);
  await page.keyboard.press('F1');
  await expect(page.getByRole('dialog', { name: 'Mouse and keys' })).toBeVisible();
  await desktop.closeWindow();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(hasEnded()).toBe(false);
  expect(readFolder(fontFolder)).toEqual(before);

  await desktop.closeWindow();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await expect.poll(hasEnded).toBe(true);
  expect(readFolder(fontFolder)).not.toEqual(before);
});

test('work survives a crash, and is saved without the page @stand-in', async ({
  launch,
  tempFolder,
  fontFolder,
}) => {
  const editor = await launch();
  const { page, desktop, answerFileDialog, hasEnded } = editor;
  const [{ webContents }] = (await standInOf(editor)).app.windows;
  await edit(page);
  await pressInMessageBoxes(desktop, 'Reopen', 'Save');
  const reloaded = page.waitForEvent('load');
  webContents.emit('render-process-gone', {}, { reason: 'crashed' });
  await reloaded;
  await expect(statusBar(page)).toContainText('Unsaved changes');

  // A hung page never answers.
  webContents.executeJavaScript = () => new Promise(() => undefined);
  const folder = path.join(tempFolder, 'rescued');
  await answerFileDialog(folder, desktop.closeWindow);
  await expect.poll(hasEnded).toBe(true);
  expect(Object.keys(readFolder(folder))).toContain('src_U+0000.png');
  expect(readFolder(folder)['src_U+0000.png']).not.toEqual(
    readFolder(fontFolder)['src_U+0000.png'],
  );
});

test('the native box keeps work on Cancel, and drops it for good on Don’t Save @stand-in', async ({
  launch,
  fontFolder,
  settingsFolder,
}) => {
  const before = readFolder(fontFolder);
  async function closeWithDeadPage(editor, label) {
    const { app, dialog } = await standInOf(editor);
    app.windows[0].webContents.isCrashed = () => true;
    let wasAsked = false;
    dialog.showMessageBox = async (_, box) => {
      wasAsked = true;
      return { response: box.buttons.indexOf(label) };
    };
    await editor.desktop.closeWindow();
    await expect.poll(() => wasAsked).toBe(true);
  }
  const journals = () => Object.keys(readFolder(path.join(settingsFolder, 'recovery')));
  const first = await launch({ path: fontFolder });
  await edit(first.page);
  await expect(() => expect(journals()).toHaveLength(1)).toPass();
  await closeWithDeadPage(first, 'Cancel');
  await expect(statusBar(first.page)).toContainText('Unsaved changes');
  expect([first.hasEnded(), journals().length]).toEqual([false, 1]);

  await closeWithDeadPage(first, "Don't Save");
  await expect.poll(first.hasEnded).toBe(true);
  expect([journals(), readFolder(fontFolder)]).toEqual([[], before]);
});

test('a second tab takes over the unsaved work @browser', async ({ launch, context }) => {
  const { page } = await launch();
  await edit(page);
  const second = await context.newPage();
  await second.goto(page.url());
  await expect(statusBar(second)).toContainText('Unsaved changes');
  await expect(page.getByRole('alert')).toHaveText('Inkgrid is now open in another tab.');
  await expect(glyphCanvas(page)).toBeHidden();
});
