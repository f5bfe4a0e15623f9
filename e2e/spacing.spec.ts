import fs from 'node:fs';
import path from 'node:path';
import { expectAccessible } from './axe';
import { art, drag, expectCurrent, pickGlyph, shownGlyph } from './editor';
import { shownRow, writeSmallFont } from './spaced-font';
import { expect, test } from './support';

test('advances and kerning are edited by sight, and saved', async ({ launch, tempFolder }) => {
  const folder = writeSmallFont(tempFolder);
  const { page, menu, answerFileDialog } = await launch({ path: folder });
  const advance = page.getByRole('spinbutton', { name: 'Advance' });
  const dialog = page.getByRole('dialog');
  const expectRow = (row: string) => expect.poll(() => shownRow(page, 6)).toBe(row);
  await page.getByLabel('Letters on the right').fill('H');
  await page.keyboard.press('Enter');
  await expectRow('ooooo.#...#.ooooo.');

  await test.step('a drag of the advance is one step', async () => {
    await drag(page, [
      [5.5, -0.8],
      [8.5, -0.8],
      [6.5, -0.8],
    ]);
    await expectRow('ooooo.#...#..ooooo');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(advance).toHaveValue('6');
    await page.keyboard.press('[');
    await expectRow('ooooo.#...#ooooo..');
    await page.getByRole('button', { name: 'Reset Advance' }).click();
    await advance.fill('300');
    await page.keyboard.press('Enter');
    await expect(advance).toHaveValue('255');
    await advance.fill('7');
    await page.keyboard.press('Enter');
  });

  await test.step('a neighbour is dragged to kern it', async () => {
    await drag(page, [
      [-3, 6],
      [-2, 6],
    ]);
    await page.keyboard.press(',');
    await expectRow('.ooooo#...#.ooooo.');
    await expect(page.getByLabel('Kerning on the left')).toHaveValue('-1');
  });

  await test.step('the list of pairs', async () => {
    await page.keyboard.press('Shift+K');
    await dialog.getByLabel('Pair', { exact: true }).fill('xi');
    await dialog.getByLabel('Kerning in pixels').focus();
    await page.keyboard.type('-2');
    await expect(dialog.getByRole('listitem')).toHaveText(['A H -1', 'H A -1', 'x i -2']);
    await expectAccessible(page, '[role=dialog]');
    await dialog.getByRole('button', { name: 'Remove A H' }).click();
    await dialog.getByRole('button', { name: 'Apply' }).click();
    await page.keyboard.press('Shift+K');
    await dialog.getByRole('button', { name: 'Remove H A' }).click();
    await dialog.getByRole('button', { name: 'Cancel' }).click();
  });

  await test.step('fit the whole font', async () => {
    await menu('Font', 'Advance', 'Fit Advances in Bulk…');
    await expect(dialog.getByLabel('Whole font (4 glyphs)')).toBeChecked();
    await dialog.getByRole('button', { name: 'Fit' }).click();
    await pickGlyph(page, 'i');
    expect(await shownGlyph(page)).toEqual(art(3, '#', '', '#', '#', '#', '#', '#'));
  });

  await test.step('font.json holds them, and .abf says that it does not', async () => {
    await menu('File', 'Save');
    await expect
      .poll(() => JSON.parse(fs.readFileSync(path.join(folder, 'font.json'), 'utf8')))
      .toEqual(
        expect.objectContaining({
          advances: { 'U+0069': 2 },
          kerning: { 'U+0048 U+0041': -1, 'U+0078 U+0069': -2 },
        }),
      );
    await answerFileDialog(path.join(tempFolder, 'small.abf'), () =>
      page.keyboard.press('ControlOrMeta+Shift+E'),
    );
    await expect(page.getByText('the advance of 1 glyph, 2 kerning pairs')).toBeVisible();
  });
});

test('the cell is resized, and a new font takes any size', async ({ launch, tempFolder }) => {
  const { page, menu } = await launch({ path: writeSmallFont(tempFolder) });
  const dialog = page.getByRole('dialog');
  await expectCurrent(page, 'A');
  const before = await shownGlyph(page);
  await menu('Font', 'Resize Cell…');
  await dialog.getByLabel('Cell height').fill('9');
  await expect(dialog.getByRole('status')).toHaveText('4 glyphs would lose ink.');
  await expectAccessible(page, '[role=dialog]');
  await dialog.getByLabel('Cell width').fill('8');
  await dialog.getByLabel('Bottom right').check();
  await expect(dialog.getByRole('status')).toHaveText('No glyph loses ink.');
  await dialog.getByRole('button', { name: 'Resize' }).click();
  await expect.poll(() => shownGlyph(page, 8, 9)).toEqual(before.slice(3).map((row) => `..${row}`));
  await page.keyboard.press('ControlOrMeta+z');
  await expect.poll(() => shownGlyph(page)).toEqual(before);

  await menu('File', 'New…');
  await dialog.getByLabel('Cell width').fill('65');
  await expect(dialog.getByRole('button', { name: 'Create' })).toBeDisabled();
  await dialog.getByLabel('Cell width').fill('64');
  await dialog.getByLabel('Cell height').fill('64');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('spinbutton', { name: 'Advance' })).toHaveValue('64');
  await drag(page, [[63, 63]]);
  expect((await shownGlyph(page, 64, 64))[63]).toBe('#'.padStart(64, '.'));
});
