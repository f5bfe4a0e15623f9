import { art, drag, glyphCanvas, pickGlyph, positionOf, shownGlyph } from './editor';
import { expect, test } from './support';

test('the palette finds and runs commands', { tag: '@shells' }, async ({ launch }) => {
  const { page, menu } = await launch();
  const palette = page.getByRole('dialog', { name: 'Command palette' });
  const first = palette.getByRole('option').first();
  await pickGlyph(page, 'A');

  await page.keyboard.press('ControlOrMeta+K');
  await palette.getByRole('combobox').fill('undo');
  await expect(first).toHaveText(/Undo.*Edit.*Z$/);
  await expect(first).toBeDisabled();
  await page.keyboard.press('Enter');
  await palette.getByRole('combobox').fill('qqq');
  await expect(palette).toContainText('No command matches.');
  await palette.getByRole('combobox').fill('edit cle');
  await page.keyboard.press('Enter');
  await expect.poll(() => shownGlyph(page)).toEqual(art(0));

  await page.keyboard.press('ControlOrMeta+Shift+P');
  await expect(first, 'the last command used comes first').toContainText('Clear');
  await page.keyboard.type('dark');
  await expect(first).toHaveAttribute('aria-checked', 'false');
  await first.click();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');

  await menu('Help', 'Command Palette…');
  await expect(first).toHaveAttribute('aria-checked', 'true');
  await page.keyboard.type('about');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: /^Inkgrid/ })).toBeVisible();
});

test('the menu bar works by keyboard alone', { tag: '@browser' }, async ({ launch }) => {
  const { page } = await launch();
  const title = (name: string) => page.getByRole('menubar').getByRole('menuitem', { name });
  const item = (name: RegExp) => page.getByRole('menu').getByRole('menuitem', { name });
  await pickGlyph(page, 'A');
  const original = await shownGlyph(page);
  await drag(page, [[0, 0]]);
  await glyphCanvas(page).focus();

  for (const [key, focused] of [
    ['F10', title('File')],
    ['ArrowLeft', title('Help')],
    ['Escape', glyphCanvas(page)],
    ['F10', title('File')],
    ['ArrowDown', item(/^New/).first()],
    ['ArrowRight', item(/^Undo/)],
    ['Escape', title('Edit')],
    ['h', title('Help')],
    ['e', title('Edit')],
    ['Enter', item(/^Undo/)],
    ['Enter', glyphCanvas(page)],
  ] as const) {
    await page.keyboard.press(key);
    await expect(focused, `after ${key}`).toBeFocused();
  }
  await expect.poll(async () => (await shownGlyph(page))[0]).toEqual(original[0]);
});

test('the click that closes a menu draws nothing', { tag: '@browser' }, async ({ launch }) => {
  const { page } = await launch();
  await pickGlyph(page, 'A');
  const original = await shownGlyph(page);
  const corner = await positionOf(page, [5, 11]);

  for (const opener of [
    page.getByRole('menubar').getByRole('menuitem', { name: 'File' }),
    page.getByRole('button', { name: 'Filter by Marker' }),
  ]) {
    await opener.click();
    await expect(page.getByRole('menu')).toBeVisible();
    await page.mouse.click(...corner);
    await expect(page.getByRole('menu')).toBeHidden();
    await expect(page.getByRole('button', { name: /^Undo/ })).toBeDisabled();
    expect(await shownGlyph(page)).toEqual(original);
  }
  await page.mouse.click(...corner);
  await expect.poll(() => shownGlyph(page)).not.toEqual(original);
});
