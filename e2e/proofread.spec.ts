import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { expectAccessible } from './axe';
import { drag, expectCurrent, statusBar } from './editor';
import { expect, test } from './support';

/** A sheet of 16 columns whose first cells hold `cells`, each a list of ink pixels. The rest are blue. */
function writeSheet(folder: string, firstHex: string, cells: [number, number][][]) {
  const png = new PNG({ width: 96, height: 12 * Math.ceil(cells.length / 16) });
  for (let i = 0; i < png.width * png.height; i++) {
    const [x, y] = [i % png.width, Math.floor(i / png.width)];
    const cell = cells.at(Math.floor(y / 12) * 16 + Math.floor(x / 6));
    const level = cell?.some(([inkX, inkY]) => inkX === x % 6 && inkY === y % 12) ? 255 : 0;
    png.data.set(cell ? [level, level, level, 255] : [0, 0, 255, 255], i * 4);
  }
  fs.writeFileSync(path.join(folder, `src_U+${firstHex}.png`), PNG.sync.write(png));
}

const stem = (x: number, bottom: number) =>
  Array.from({ length: 7 }, (_, i): [number, number] => [x, bottom - i]);

test('findings are reached, mended, dismissed and restored', async ({ launch, tempFolder }) => {
  // A is blank, B floats, C and D are alike, and so are 40 pairs of ideographs.
  writeSheet(tempFolder, '0041', [[], stem(1, 8), stem(2, 9), stem(2, 9)]);
  const pairs = Array.from({ length: 80 }, (_, i): [number, number][] => [
    [(i >> 1) % 6, Math.floor(i / 12)],
  ]);
  writeSheet(tempFolder, '4E00', pairs);
  const editor = await launch({ path: tempFolder });
  const { page } = editor;
  const problems = page.getByRole('region', { name: 'Problems' });
  const count = problems.locator('.badge');
  const alike = problems.getByRole('listitem').filter({ has: page.getByTitle('D U+0044') });
  await expect(count).toHaveText('43');

  await test.step('by thumbnail and by key', async () => {
    await alike.getByTitle('D U+0044').click();
    await expectCurrent(page, 'D');
    for (const [key, character] of [
      ['Shift+F8', 'B'],
      ['Shift+F8', 'A'],
      ['Shift+F8', 0x4e4e],
    ] as const) {
      await page.keyboard.press(key);
      await expectCurrent(page, character);
    }
    await expect(problems.getByRole('listitem').last()).toBeInViewport();
    await page.keyboard.press('F8');
    await page.keyboard.press('F8');
    await expectCurrent(page, 'B');
  });

  await test.step('mending one leads on to the next', async () => {
    await drag(page, [[1, 9]]);
    await expect(count).toHaveText('42');
    await page.keyboard.press('F8');
    await expectCurrent(page, 'C');
  });

  await test.step('a dismissal is undone, redone and saved', async () => {
    await alike.getByRole('button', { name: 'Dismiss' }).click();
    await expect(alike).toHaveCount(0);
    await page.keyboard.press('ControlOrMeta+z');
    await expect(alike).toHaveCount(1);
    await editor.menu('Font', 'Dismiss Problem');
    await expect(count).toHaveText('41');
    await page.keyboard.press('ControlOrMeta+s');
    await expect(statusBar(page)).toContainText('Saved');
    const json = JSON.parse(fs.readFileSync(path.join(tempFolder, 'font.json'), 'utf8'));
    expect(json.dismissed).toEqual(['identical:0043-0044']);
  });

  await test.step('no axe violation in either theme', async () => {
    await page.keyboard.press('F8');
    await expectAccessible(page, '.problems');
  });

  await problems.getByRole('button', { name: 'Restore 1 dismissed' }).click();
  await expect(alike).toHaveCount(1);
});
