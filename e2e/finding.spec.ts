import fs from 'node:fs';
import path from 'node:path';
import { expectAccessible } from './axe';
import { cellOf, drag, expectCurrent, pickGlyph } from './editor';
import { expect, test } from './support';

const BROWSER = 'section[aria-label=Sheets]';

test('selects ranges, and goes to a glyph by character, code or name', async ({ launch }) => {
  const { page, menu } = await launch();
  const selected = () =>
    page
      .getByRole('gridcell', { selected: true })
      .evaluateAll((cells) => cells.map((cell) => cell.ariaLabel![7]).join(''));

  await test.step('ranges', async () => {
    await cellOf(page, 'E').dragTo(cellOf(page, 'B'));
    expect(await selected()).toBe('BCDE');
    await cellOf(page, 'G').click({ modifiers: ['Shift'] });
    expect(await selected()).toBe('EFG');
    await page.keyboard.press('Shift+ArrowRight');
    await cellOf(page, 'F').click({ modifiers: ['ControlOrMeta'] });
    await cellOf(page, 'R').click({ modifiers: ['ControlOrMeta'] });
    expect(await selected()).toBe('EGHR');
    await cellOf(page, 'G').click({ button: 'right' });
    await page.getByRole('menu').getByText('Mark Blue: To Do').click();
    for (const letter of 'EGHR') await expect(cellOf(page, letter)).toHaveAccessibleName(/to do/);
    await pickGlyph(page, 'F');
  });

  await test.step('next to do, and the filter', async () => {
    await page.keyboard.press('n');
    await expectCurrent(page, 'G');
    await page.keyboard.press('Shift+N');
    await expectCurrent(page, 'E');
    await menu('Go', 'Filter by Marker', 'Show To Do');
    await expect(cellOf(page, 'F')).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+a');
    expect(await selected()).toBe('EGHR');
    await pickGlyph(page, 'G');
    await drag(page, [[0, 0]]);
    await expect(cellOf(page, 'G')).toHaveAccessibleName('U+0047 G');
  });

  await test.step('search', async () => {
    for (const [typed, character] of [
      ['z', 'z'],
      ['U+007b', '{'],
      ['number sig', '#'],
    ]) {
      await page.keyboard.press('/');
      await page.keyboard.type(typed);
      await page.keyboard.press('Enter');
      await expectCurrent(page, character);
      await expect(cellOf(page, character)).toBeVisible();
    }
    await menu('Go', 'Go to Glyph…');
    await expect(page.getByRole('combobox', { name: 'Go to glyph' })).toBeFocused();
    await page.keyboard.type('hiragana letter no');
    await expect(page.getByRole('option').first()).toContainText('U+306E · Not in the font');
    await expectAccessible(page, BROWSER);
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: 'Show all cells' }).click();
    await expect(cellOf(page, 'の')).toHaveAccessibleName(/to do/);
    await expect(cellOf(page, 'ね')).toHaveAccessibleName(/empty/);
  });
});

test('adds a block, and queues what a translation lacks', async ({ launch, tempFolder }) => {
  const { page, answerFileDialog } = await launch();
  await pickGlyph(page, 'A');

  await test.step('blocks', async () => {
    await page.keyboard.press('ControlOrMeta+b');
    await expect(page.getByRole('option', { name: /Basic Latin/ })).toContainText('95 of 95');
    await expectAccessible(page, '[role=dialog]');
    await page.getByRole('combobox', { name: 'Find a block' }).fill('armenian');
    await page.keyboard.press('Enter');
    await expectCurrent(page, 0x531);
    await expect(cellOf(page, 0x530)).toHaveAccessibleName(/empty/);
    await expect(cellOf(page, 0x531)).toHaveAccessibleName(/to do/);
  });

  await test.step('missing characters', async () => {
    await page.keyboard.press('ControlOrMeta+g');
    const toQueue = page.getByRole('list', { name: 'To queue' }).getByRole('listitem');
    await page.getByLabel('Text to check').fill('Hi \u0531 \\ud83d\\ude00');
    await expect(toQueue).toHaveText(['😀1F600']);
    await expect(page.getByRole('list', { name: 'Already to do' })).toContainText('0531');

    const file = path.join(tempFolder, 'ja.txt');
    fs.writeFileSync(file, Buffer.from('6f6b3d82cd82a20d0a', 'hex'));
    await answerFileDialog(file, () => page.getByRole('button', { name: 'Choose File…' }).click());
    await expect(page.getByRole('dialog')).toContainText('its encoding must be chosen');
    await expect(toQueue).toHaveCount(0);
    await page.getByLabel('Encoding').selectOption('shift_jis');
    await expect(page.getByLabel('Preview of the file')).toHaveValue('ok=はい');
    await expectAccessible(page, '[role=dialog]');
    await page.getByRole('button', { name: 'Queue 2 as To Do' }).click();
    await expectCurrent(page, 'い');
    await expect(cellOf(page, 'あ')).toHaveAccessibleName(/empty/);
    await page.keyboard.press('n');
    await expectCurrent(page, 'は');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(cellOf(page, 'は')).toHaveCount(0);
  });
});
