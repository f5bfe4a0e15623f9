import fs from 'node:fs';
import path from 'node:path';
import { expectAccessible } from './axe';
import { drag, moveTo, pickGlyph, readFolder, shownGlyph, statusBar } from './editor';
import { expect, test } from './support';

test('two editors share one folder', { tag: '@browser' }, async ({ launch, fontFolder }) => {
  test.setTimeout(240_000);
  const { page: one } = await launch({ path: fontFolder });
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
    await expect(one.getByText('cannot be read now')).toBeVisible();
    expect(await topRow(one)).toBe('#.....');
    fs.writeFileSync(sheetPath, whole);
    await expect(one.getByText('cannot be read now')).toBeHidden();
  });
});
