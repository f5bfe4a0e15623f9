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
