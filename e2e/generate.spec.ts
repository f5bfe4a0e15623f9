import { expectAccessible } from './axe';
import { art, drag, expectCurrent, pickGlyph, shownGlyph, statusBar } from './editor';
import { expect, test } from './support';

async function glyphCount(page) {
  return Number(/([\d,]+) glyphs?/.exec(await statusBar(page).innerText())[1].replace(',', ''));
}

test('generated glyphs are shown first, replace nothing unasked, and undo as one @browser', async ({
  launch,
}) => {
  const { page, menu } = await launch();
  const dialog = page.getByRole('dialog');
  const tile = (name) => dialog.getByRole('option', { name });
  const count = await glyphCount(page);
  await pickGlyph(page, 'W');
  await drag(page, [[5, 9]]);

  await test.step('a drawn letter is replaced only when picked', async () => {
    await page.keyboard.press('ControlOrMeta+Shift+A');
    await expect(tile('U+0174 Ŵ')).toHaveAttribute('aria-selected', 'false');
    await expect(dialog.getByRole('button', { name: /^(Add|Replace) \d/ })).toHaveCount(0);
    await tile('U+0174 Ŵ').click();
    await dialog.getByRole('button', { name: 'Replace 1 glyph' }).click();
    await expectCurrent(page, 'Ŵ');
    expect((await shownGlyph(page))[9]).toBe('#...##');
  });

  await test.step('new letters get cells, less those left out', async () => {
    await menu('Font', 'Build Accented Letters…');
    await dialog.getByRole('checkbox', { name: 'Latin Extended-B' }).check();
    await expect(dialog).toContainText('double grave for Ȁ');
    await dialog.getByRole('button', { name: 'New: none' }).click();
    for (const name of ['U+01CD Ǎ', 'U+01CE ǎ', 'U+01D0 ǐ', 'U+01CD Ǎ']) await tile(name).click();
    await expectAccessible(page, '.dialog-box');
    await dialog.getByRole('button', { name: 'Add 2 glyphs' }).click();
    await expectCurrent(page, 'ǎ');
    expect(await shownGlyph(page)).toEqual(
      art(2, '.#.#', '..#', '', '.###', '....#', '.####', '#...#', '.####'),
    );
    await expect.poll(() => glyphCount(page)).toBe(count + 2);
    await menu('Edit', 'Undo Build Accented Letters');
    await expect.poll(() => glyphCount(page)).toBe(count);
  });
});

test('a new font gets boxes and blocks by keyboard', async ({ launch }) => {
  const { page, menu } = await launch();
  await menu('File', 'New…');
  await page.getByRole('button', { name: 'Create' }).click();
  await expect.poll(() => glyphCount(page)).toBe(1);
  await page.keyboard.press('ControlOrMeta+Shift+X');
  await expect(page.getByRole('button', { name: 'Add 160 glyphs' })).toBeFocused();
  await page.keyboard.press('Enter');
  await expectCurrent(page, '─');
  expect(await shownGlyph(page)).toEqual(art(6, '######'));
  await expect.poll(() => glyphCount(page)).toBe(161);
  await menu('Edit', 'Undo Generate Glyphs');
  await expect.poll(() => glyphCount(page)).toBe(1);
});
