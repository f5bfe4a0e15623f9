import fs from 'node:fs';
import path from 'node:path';
import { decode, encode } from '@msgpack/msgpack';
import { drag, glyphCanvas, readFolder, shownGlyph, statusBar } from './editor';
import { expect, test } from './support';

const notices = (page) => page.getByRole('region', { name: 'Notices' });

test('unsaved work comes back after a kill', async ({ launch, settingsFolder, fontFolder }) => {
  const first = await launch();
  await drag(first.page, [[5, 11]]);
  await expect.poll(async () => (await shownGlyph(first.page))[11]).toBe('.....#');
  const journals = () =>
    fs
      .readdirSync(settingsFolder, { recursive: true })
      .filter((name) => String(name).endsWith('.journal'));
  await expect.poll(journals).toHaveLength(1);

  const second = await first.relaunch();
  await expect(notices(second.page)).toContainText('Recovered your unsaved changes');
  await expect(statusBar(second.page)).toContainText('Unsaved changes');
  expect((await shownGlyph(second.page))[11]).toBe('.....#');

  const { page, menu, hasEnded } = await second.relaunch({ path: fontFolder });
  await expect(statusBar(page)).toContainText(fontFolder);
  await notices(page).getByRole('button', { name: 'Recover' }).click();
  await expect(statusBar(page)).toContainText('No folder yet');
  await expect.poll(async () => (await shownGlyph(page))[11]).toBe('.....#');

  await menu('File', 'Quit');
  await page.getByRole('button', { name: 'Don’t Save' }).click();
  await expect.poll(hasEnded).toBe(true);
  expect(journals()).toEqual([]);
});

test('the word of recovered work leaves once it is saved', async ({ launch, fontFolder }) => {
  const first = await launch({ path: fontFolder });
  await drag(first.page, [[5, 11]]);
  // Answered after the edit, which is then in the journal.
  await first.page.reload();
  await expect(statusBar(first.page)).toContainText('Unsaved changes');
  const { page } = await first.relaunch();
  await expect(notices(page)).toContainText('Recovered');
  await page.keyboard.press('ControlOrMeta+s');
  await expect(notices(page)).toBeEmpty();
});

test('a fault in the page loses no edit, and offers to reopen @shells', async ({ launch }) => {
  const { page } = await launch();
  await drag(page, [[5, 11]]);
  await glyphCanvas(page).evaluate((canvas) => {
    canvas.getContext = () => {
      throw new Error('No more paint.');
    };
  });
  await page.keyboard.press('h');
  await expect(page.getByRole('alert')).toContainText('No more paint.');
  await page.getByRole('button', { name: 'Reopen' }).click();
  await expect(statusBar(page)).toContainText('Unsaved changes');
  expect((await shownGlyph(page))[11]).toContain('#');
});

test('the page reconnects and resends its edits @browser', async ({
  launch,
  context,
  fontFolder,
  settingsFolder,
}) => {
  const line = { carriesCalls: true, carriesReplies: true, isCut: false, drop() {} };
  let losesAnswerToSave = true;
  let spoilsEdits = false;
  await context.routeWebSocket(/\/api\?/, (page) => {
    if (line.isCut) return page.close({ code: 3000 });
    const server = page.connectToServer();
    page.onMessage((message) => {
      if (losesAnswerToSave && decode(message).name === 'save')
        line.carriesReplies = losesAnswerToSave = false;
      if (spoilsEdits && decode(message).name === 'edit')
        server.send(Buffer.from(encode({ ...decode(message), args: {} })));
      else if (line.carriesCalls) server.send(message);
    });
    server.onMessage((message) => line.carriesReplies && page.send(message));
    line.drop = () => page.close({ code: 3000 });
  });
  const before = readFolder(fontFolder);
  const { page } = await launch({ path: fontFolder });

  await test.step('a save whose answer is lost, and an edit that never arrives', async () => {
    await drag(page, [[5, 11]]);
    await page.keyboard.press('ControlOrMeta+s');
    const sheet = () => fs.readFileSync(path.join(fontFolder, 'src_U+0000.png'));
    await expect.poll(sheet).not.toEqual(before['src_U+0000.png']);
    line.carriesCalls = false;
    await drag(page, [[3, 11]]);
    line.isCut = true;
    line.drop();
    await expect(notices(page)).toContainText('Reconnecting');
    // Editing is paused: this would clear the glyph.
    await page.keyboard.press('Delete');
  });

  await test.step('after a while the page says where the work is', async () => {
    await expect(page.getByRole('alert')).toContainText(path.join(settingsFolder, 'recovery'), {
      timeout: 15_000,
    });
    await expect(page.getByRole('alert')).toContainText('only in this page');
  });

  await test.step('and still comes back', async () => {
    Object.assign(line, { carriesCalls: true, carriesReplies: true, isCut: false });
    await expect(glyphCanvas(page)).toBeVisible();
    await page.keyboard.press('ControlOrMeta+s');
    await expect(statusBar(page)).toContainText('Saved');
    await page.reload();
    await expect.poll(async () => (await shownGlyph(page))[11]).toBe('...#.#');
  });

  await test.step('an edit that the backend refuses does not stay on show', async () => {
    spoilsEdits = true;
    await drag(page, [[0, 11]]);
    await expect(notices(page)).toContainText('has been taken back');
    await expect.poll(async () => (await shownGlyph(page))[11]).toBe('...#.#');
  });
});
