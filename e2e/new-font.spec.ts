import fs from 'node:fs';
import path from 'node:path';
import { drag, expectCurrent, pickGlyph, statusBar } from './editor';
import { expect, test } from './support';

test('a small font goes from nothing to a new folder and a C header', async ({
  launch,
  tempFolder,
}) => {
  const { page, menu, answerFileDialog } = await launch();
  const dialog = page.getByRole('dialog').last();
  const button = (name) => page.getByRole('button', { name, exact: true });
  const notices = page.getByRole('region', { name: 'Notices' });
  await menu('File', 'New…');
  await dialog.getByLabel('Cell width').fill('8');
  await dialog.getByLabel('Cell height').fill('8');
  await button('Create').click();
  await expect(statusBar(page)).toContainText('8×8');

  await test.step('a missing mark is a click away, and a blank red cell takes a glyph', async () => {
    await menu('Font', 'Build Accented Letters…');
    await button('Draw acute').click();
    await expectCurrent(page, '´');
    await drag(page, [[3, 0]]);
    await pickGlyph(page, '£');
    await expect(page.getByText('Empty code point: skipped until you draw on it.')).toBeVisible();
    await drag(page, [[1, 1]]);
    await expect(statusBar(page)).toContainText('3 glyphs');
  });

  await test.step('a letter of the preview that has no cell can be added', async () => {
    await page.getByLabel('Sample text').fill('Ж');
    await expect(page.getByText('1 from the fallback: Ж')).toBeVisible();
    const preview = page.getByRole('img', { name: 'SDF preview', exact: true });
    await preview.click({ position: { x: 12, y: 16 } });
    await button('Add and Draw').click();
    await expectCurrent(page, 'Ж');
  });

  await test.step('saving makes the folders on the way, once agreed', async () => {
    const folder = path.join(tempFolder, 'work', 'fonts', 'mine');
    await page.keyboard.press('ControlOrMeta+s');
    const field = dialog.getByRole('textbox', { name: 'Path' });
    await expect(field).toHaveValue(/Untitled$/);
    await field.fill(folder);
    await page.keyboard.press('Enter');
    await expect(button('Make Folder')).toBeFocused();
    await page.keyboard.press('Enter');
    await expect(statusBar(page)).toContainText('Saved');
    expect(fs.readdirSync(folder)).toContain('src_U+0020.png');
  });

  await test.step('.abf is refused at once, and the dialog starts on a format that fits', async () => {
    await menu('File', 'Export .abf…');
    await expect(notices).toContainText('6x12 glyphs only');
    await page.keyboard.press('ControlOrMeta+e');
    await expect(dialog.getByRole('option', { name: 'TrueType', selected: true })).toBeVisible();
  });

  await test.step('a header tells its compiled size, and a warning is not repeated', async () => {
    const header = path.join(tempFolder, 'mine.h');
    await dialog.getByRole('option', { name: 'C header' }).click();
    await dialog.getByLabel('A subset').check();
    await dialog.getByLabel('Ranges').fill('A3-A4');
    await answerFileDialog(header, () => button('Export…').click());
    await expect(dialog).toContainText('Exported C header');
    const [, size] = /in (\d+ bytes)/.exec(fs.readFileSync(header, 'utf8'));
    await expect(dialog).toContainText(`${size} once compiled`);
    await button('Close').click();
    await page.keyboard.press('ControlOrMeta+e');
    await expect(notices.locator('.warning')).toContainText('U+00A4');
    await page.keyboard.press('ControlOrMeta+e');
    await expect(notices.locator('.success')).toContainText('Exported mine.h');
  });

  await test.step("another font does not inherit this one's notices", async () => {
    await menu('File', 'New…');
    await button('Create').click();
    await expect(statusBar(page)).toContainText('6×12');
    await expect(notices).not.toContainText('6x12 glyphs only');
  });
});
