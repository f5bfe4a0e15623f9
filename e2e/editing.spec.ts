import {
  art,
  cellOf,
  drag,
  expectCurrent,
  glyphCanvas,
  inspector,
  moveTo,
  pickGlyph,
  shownGlyph,
  statusBar,
} from './editor';
import { expect, test } from './support';

test('a stroke is one step, and undo crosses glyphs', async ({ launch }) => {
  const { page, menu } = await launch();
  await pickGlyph(page, ' ');
  await drag(page, [
    [0, 0],
    [5, 5],
    [5, 7],
  ]);
  const stroke = art(0, '#', '.#', '..#', '...#', '....#', '.....#', '.....#', '.....#');
  expect(await shownGlyph(page)).toEqual(stroke);
  await pickGlyph(page, 'A');
  const letter = await shownGlyph(page);
  await page.keyboard.press('Delete');
  expect(await shownGlyph(page)).toEqual(art(0));

  await menu('Edit', 'Undo Clear');
  expect(await shownGlyph(page)).toEqual(letter);
  await page.keyboard.press('ControlOrMeta+z');
  await expectCurrent(page, ' ');
  expect(await shownGlyph(page)).toEqual(art(0));
  await expect(statusBar(page)).toContainText('No changes');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  expect(await shownGlyph(page)).toEqual(stroke);

  await moveTo(page, [0, 11]);
  await page.mouse.down();
  await moveTo(page, [5, 11]);
  await page.keyboard.press('Escape');
  await moveTo(page, [5, 9]);
  await page.mouse.up();
  expect(await shownGlyph(page), 'a cancelled stroke').toEqual(stroke);
});

test('markers are set by button, key and context menu, and keep the ink', async ({ launch }) => {
  const { page } = await launch();
  await pickGlyph(page, 'A');
  const letter = await shownGlyph(page);
  await inspector(page).getByRole('button', { name: 'Empty code point' }).click();
  await expect(cellOf(page, 'A')).toHaveAccessibleName('U+0041 A, empty code point');
  await page.keyboard.press('2');
  await expect(cellOf(page, 'A')).toHaveAccessibleName('U+0041 A, unrepresentable');
  await cellOf(page, 'A').click({ button: 'right' });
  await page.getByRole('menuitemcheckbox', { name: 'Mark Blue: To Do' }).click();
  await expect(cellOf(page, 'A')).toHaveAccessibleName('U+0041 A, to do');
  await page.keyboard.press('0');
  await expect(cellOf(page, 'A')).toHaveAccessibleName('U+0041 A');
  expect(await shownGlyph(page)).toEqual(letter);

  await page.getByRole('textbox', { name: 'Sample text' }).pressSequentially('123');
  await expect(cellOf(page, 'A'), 'typing marks nothing').toHaveAccessibleName('U+0041 A');
});

test('arrow keys move through sheets and rows that are added and removed', async ({ launch }) => {
  const { page, menu } = await launch();
  await menu('File', 'New…');
  await page.getByRole('button', { name: 'Create' }).click();
  await expect(statusBar(page).getByText('1 glyph', { exact: true })).toBeVisible();
  await pickGlyph(page, 'O');
  for (const [key, character] of [
    ['ArrowRight', 'P'],
    ['ArrowDown', '`'],
    ['ArrowLeft', '_'],
    ['ArrowUp', 'O'],
  ]) {
    await page.keyboard.press(key);
    await expectCurrent(page, character);
  }

  await menu('Sheet', 'Add Sheet…');
  await page.getByRole('textbox', { name: 'First code point' }).fill('70');
  await expect(page.getByRole('dialog')).toContainText('It would overlap src_U+0020.png.');
  await page.getByRole('textbox', { name: 'First code point' }).fill('U+1F600');
  await page.keyboard.press('Enter');
  await expectCurrent(page, 0x1f600);
  await menu('Sheet', 'Add Row');
  await expectCurrent(page, 0x1f640);
  await drag(page, [[2, 2]]);
  await expect(statusBar(page)).toContainText('2 glyphs');
  await menu('Sheet', 'Remove Last Row');
  await page.getByRole('button', { name: 'Remove' }).click();
  await expectCurrent(page, 0x1f63f);
  await menu('Sheet', 'Remove Sheet');
  await expectCurrent(page, 0x7f);
  await menu('Edit', 'Undo Remove Sheet');
  await menu('Edit', 'Undo Remove Row');
  await pickGlyph(page, 0x1f640);
  expect(await shownGlyph(page)).toEqual(art(2, '..#'));
});

test.describe('at a display scale of 150%', () => {
  test.use({ deviceScaleFactor: 1.5 });

  test('the pointer finds its pixel after a zoom, and edges stay sharp @browser', async ({
    launch,
  }) => {
    const { page, menu } = await launch();
    const scale = async () =>
      JSON.parse(await glyphCanvas(page).getAttribute('data-viewport')).scale;
    await pickGlyph(page, ' ');
    const fitted = await scale();
    await menu('View', 'Zoom Out');
    await menu('View', 'Grid');
    await menu('View', 'Guides');
    expect(await scale()).toBeLessThan(fitted);
    await drag(page, [[3, 4]]);
    expect(await shownGlyph(page)).toEqual(art(4, '...#'));
    const brightLevels = await glyphCanvas(page).evaluate((canvas) => [
      ...canvas
        .getContext('2d')
        .getImageData(0, 0, canvas.width, canvas.height)
        .data.filter((level, i) => i % 4 === 0 && level > 140),
    ]);
    expect(new Set(brightLevels)).toEqual(new Set([255]));
    expect(brightLevels.length).toBe((await scale()) ** 2);
  });
});

test('a transform acts on every selected cell, as one step', async ({ launch }) => {
  const { page, menu } = await launch();
  await pickGlyph(page, 'b');
  await cellOf(page, 'c').click({ modifiers: ['Shift'] });
  await page.keyboard.press('Delete');
  for (const character of 'bc') {
    await pickGlyph(page, character);
    await drag(page, [
      [2, 5],
      [2, 9],
    ]);
  }
  const stem = art(5, ...Array(5).fill('..#'));
  await cellOf(page, 'b').click({ modifiers: ['Shift'] });
  await page.keyboard.press('t');
  for (const character of 'bc') {
    await pickGlyph(page, character);
    expect((await shownGlyph(page)).filter((row) => row.includes('#'))).toEqual(['#####.']);
  }
  await page.keyboard.press('ControlOrMeta+z');
  expect(await shownGlyph(page)).toEqual(stem);
  await pickGlyph(page, 'b');
  expect(await shownGlyph(page)).toEqual(stem);

  await menu('Glyph', 'Slant');
  const columns = (await shownGlyph(page)).slice(5, 10).map((row) => row.indexOf('#'));
  expect(columns).toEqual(columns.toSorted((a, b) => b - a));
  expect(columns[0]).toBeGreaterThan(columns[4]);
});
