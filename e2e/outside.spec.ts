import fs from 'node:fs';
import path from 'node:path';
import { expectAccessible } from './axe';
import { drag, moveTo, pickGlyph, readFolder, shownGlyph, statusBar } from './editor';
import { expect, test } from './support';

test('two editors share one folder', { tag: '@browser' }, async ({ launch, fontFolder }) => {
  test.setTimeout(240_000);
  const { page: one, menu, answerFileDialog } = await launch({ path: fontFolder });
  const { page: two } = await launch({ path: fontFolder });
  const state = (page) => statusBar(page).getByRole('status');
  const topRow = async (page) => (await shownGlyph(page))[0];
  const dot = async (page, character, x) => {
    await pickGlyph(page, character);
    await drag(page, [[x, 0]]);
  };
  const save = async (page) => {
    await page.keyboard.press('ControlOrMeta+S');
    await expect(state(page)).toHaveText('Saved');
  };
  const dialog = two.getByRole('dialog', { name: 'Choose which changes to keep' });

  await test.step('a save in one is an undoable step in the other', async () => {
    await dot(one, 'A', 0);
    await save(one);
    await expect(two.getByText('Reloaded src_U+0000.png')).toBeVisible();
    expect(await topRow(two)).toBe('#.....');
    await expect(state(two)).toHaveText('Saved');
    await expect(one.getByText('Reloaded')).toBeHidden();
    await two.keyboard.press('ControlOrMeta+Z');
    await expect(state(two)).toHaveText('Unsaved changes');
    expect(await topRow(two)).toBe('......');
    await two.keyboard.press('ControlOrMeta+Shift+Z');
    await expect(state(two)).toHaveText('Saved');
  });

  await test.step('a conflict waits for the stroke, and then for the designer', async () => {
    await dot(two, 'B', 5);
    await dot(two, 'C', 5);
    await pickGlyph(two, 'D');
    await moveTo(two, [4, 0]);
    await two.mouse.down();
    for (const character of 'BCE') await dot(one, character, 0);
    await save(one);
    const saved = readFolder(fontFolder);
    await two.waitForTimeout(600);
    await expect(dialog).toBeHidden();
    await moveTo(two, [5, 0]);
    await two.mouse.up();
    await expect(dialog.getByRole('radiogroup')).toHaveCount(2);
    await expect(dialog.getByRole('button', { name: 'Merge' })).toBeDisabled();
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await expect(two.getByText('Save to choose between them')).toBeVisible();
    await two.keyboard.press('ControlOrMeta+S');
    await expect(dialog).toBeVisible();
    expect(readFolder(fontFolder)).toEqual(saved);
  });

  await test.step('the picks are merged, and the save goes on', async () => {
    await dialog.getByRole('button', { name: 'Take All from Disk' }).click();
    await dialog.getByRole('radiogroup', { name: 'U+0042' }).getByText('Mine').click();
    await expectAccessible(two, '[role=dialog]', 'the conflicts');
    await dialog.getByRole('button', { name: 'Merge' }).click();
    await expect(state(two)).toHaveText('Saved');
    for (const [character, row] of Object.entries({
      B: '.....#',
      C: '#.....',
      D: '....##',
      E: '#.....',
    })) {
      await pickGlyph(one, character);
      await expect.poll(() => topRow(one)).toBe(row);
    }
  });

  await test.step('a damaged sheet wipes nothing', async () => {
    const sheetPath = path.join(fontFolder, 'src_U+0000.png');
    const whole = fs.readFileSync(sheetPath);
    fs.writeFileSync(sheetPath, whole.subarray(0, 100));
    await expect(one.getByText('cannot all be read now')).toBeVisible();
    await expect(state(one)).toHaveText('Not safe on disk');
    expect(await topRow(one)).toBe('#.....');
    fs.writeFileSync(sheetPath, whole);
    await expect(one.getByText('cannot all be read now')).toBeHidden();
    await expect(state(one)).toHaveText('Saved');
  });

  await test.step('removed files can be restored after further work', async () => {
    await two.close();
    const before = readFolder(fontFolder);
    for (const name of ['src_U+0100.png', 'font.json']) fs.rmSync(path.join(fontFolder, name));
    await expect(one.getByText('removed 2 files')).toBeVisible();
    await dot(one, 'F', 5);
    await one.getByRole('button', { name: 'Restore' }).click();
    await save(one);
    const after = readFolder(fontFolder);
    expect(after['src_U+0100.png']).toEqual(before['src_U+0100.png']);
    expect(JSON.parse(`${after['font.json']}`)).toMatchObject(JSON.parse(`${before['font.json']}`));
    expect(after['src_U+0000.png']).not.toEqual(before['src_U+0000.png']);
  });

  await test.step('a folder that has gone is asked about, and can be put back', async () => {
    const before = readFolder(fontFolder);
    fs.rmSync(fontFolder, { recursive: true });
    await expect(state(one)).toHaveText('Not safe on disk');
    await menu('File', 'Quit');
    await expect(one.getByRole('dialog')).toContainText('only copy');
    await one.getByRole('button', { name: 'Cancel' }).click();
    await answerFileDialog(fontFolder, () => one.getByRole('button', { name: 'Save As…' }).click());
    await expect(state(one)).toHaveText('Saved');
    delete before['OFL.txt'];
    expect(readFolder(fontFolder)).toEqual(before);
  });
});
