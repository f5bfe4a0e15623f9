import type { Page } from '@playwright/test';
import { art, cellOf, pickGlyph, shownGlyph } from './editor';
import { expect, test } from './support';
import { standInOf } from './support/stand-in/launch';

const STAIRS = art(2, '#', '##', '#.#', '#..#', '#####');

async function glyphAt(page: Page, character: string): Promise<string[]> {
  await pickGlyph(page, character);
  return shownGlyph(page);
}

async function clipboardText(page: Page): Promise<string> {
  return (await page.evaluate(() => navigator.clipboard.readText())).replaceAll('\r', '');
}

async function selectRange(page: Page, from: string, to: string): Promise<void> {
  await pickGlyph(page, from);
  await cellOf(page, to).click({ modifiers: ['Shift'] });
}

function copyText(page: Page, text: string): Promise<void> {
  return page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
}

test('glyphs go to and from other programs', { tag: '@shells' }, async ({ launch, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { page, menu } = await launch();
  const press = (key: string) => page.keyboard.press(`ControlOrMeta+${key}`);
  const expectShown = (rows: string[]) => expect.poll(() => shownGlyph(page)).toEqual(rows);
  const letter = await glyphAt(page, 'A');

  await test.step('a copy is text art and a picture', async () => {
    await press('C');
    await expect.poll(() => clipboardText(page)).toBe(letter.join('\n'));
    const pictured = await page.evaluate(async () => {
      const [item] = await navigator.clipboard.read();
      const image = await createImageBitmap(await item.getType('image/png'));
      const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
      canvas.drawImage(image, 0, 0);
      const { data } = canvas.getImageData(0, 0, image.width, image.height);
      return [...data.filter((_, i) => i % 4 === 0)].map((level) => (level ? '#' : '.')).join('');
    });
    expect(pictured).toBe(letter.join(''));
  });

  await test.step('text is pasted, or merged', async () => {
    await copyText(page, STAIRS.map((row) => `   ${row.replaceAll('#', '@')}\r\n`).join(''));
    await press('Shift+V');
    await expectShown(letter.map((row, y) => row.replace(/\./g, (_, x) => STAIRS[y][x])));
    await press('V');
    await expectShown(STAIRS);
  });

  await test.step('an enlarged picture, black on transparent, is pasted', async () => {
    await page.evaluate(async (rows) => {
      const canvas = new OffscreenCanvas(60, 120).getContext('2d')!;
      rows.forEach((row, y) =>
        [...row].forEach((c, x) => c === '#' && canvas.fillRect(x * 10, y * 10, 10, 10)),
      );
      await navigator.clipboard.write([
        new ClipboardItem({ 'image/png': canvas.canvas.convertToBlob() }),
      ]);
    }, letter);
    await press('V');
    await expectShown(letter);
    await pickGlyph(page, 'B');
    await menu('Edit', 'Paste');
    await expectShown(letter);
  });

  await test.step('what is no glyph, or does not fit, is reported', async () => {
    await copyText(page, 'Dear all');
    await press('V');
    await expect(page.getByRole('alert')).toContainText('holds no glyph');
    await copyText(page, '########\n#.......');
    await press('V');
    await expect(page.getByRole('dialog')).toContainText('loses 2 pixels');
    await page.getByRole('button', { name: 'Crop and Paste' }).click();
    await expectShown(art(0, '######', '#'));
  });

  await test.step('a small piece leaves the rest of the glyph', async () => {
    await copyText(page, '.#\n.#');
    await press('V');
    await expectShown(art(0, '.#####', '.#'));
  });

  await test.step('a text field keeps the keys', async () => {
    const field = page.locator('textarea').first();
    await field.fill('word');
    for (const key of ['A', 'X', 'V', 'V']) await press(key);
    await expect(field).toHaveValue('wordword');
    await expectShown(art(0, '.#####', '.#'));
  });
});

test('many glyphs are cut, pasted and moved', async ({ launch, context, fontFolder }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const { page } = await launch({ path: fontFolder });
  const press = (key: string) => page.keyboard.press(`ControlOrMeta+${key}`);
  const [a, b] = [await glyphAt(page, 'A'), await glyphAt(page, 'B')];

  await test.step('one glyph fills a selection', async () => {
    await copyText(page, ['U+0100, advance 4', ...STAIRS].join('\n'));
    await selectRange(page, 'C', 'D');
    await press('V');
    await expect.poll(() => shownGlyph(page)).toEqual(STAIRS);
    expect([await glyphAt(page, 'C'), await glyphAt(page, 'D')]).toEqual([STAIRS, STAIRS]);
  });

  await test.step('a move onto an overlapping range asks first', async () => {
    await selectRange(page, 'A', 'D');
    await press('D');
    await page.getByRole('textbox', { name: 'First target' }).fill('B');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog', { name: 'Overwrite 1 drawn glyph?' })).toContainText(
      'U+0045 E',
    );
    await page.keyboard.press('Enter');
    expect([await glyphAt(page, 'A'), await glyphAt(page, 'B'), await glyphAt(page, 'E')]).toEqual([
      art(0),
      a,
      STAIRS,
    ]);
  });

  await test.step('a cut is pasted in another window, with its advances', async () => {
    await selectRange(page, 'C', 'D');
    await press('X');
    await expect.poll(() => shownGlyph(page)).toEqual(art(0));
    const other = (await launch()).page;
    await pickGlyph(other, '1');
    await other.keyboard.press('ControlOrMeta+V');
    await other.getByRole('button', { name: 'Overwrite' }).click();
    await other.keyboard.press('ControlOrMeta+C');
    await expect
      .poll(() => clipboardText(other))
      .toBe(['U+0031 1', ...b, '', 'U+0032 2, advance 4', ...STAIRS].join('\n'));
  });
});

test(
  'the desktop shell lets the page use the clipboard',
  { tag: '@stand-in' },
  async ({ launch }) => {
    const { app, permissions } = await standInOf(await launch());
    const [{ webContents }] = app.windows;
    for (const name of ['clipboard-read', 'clipboard-sanitized-write'] as const) {
      const answer = new Promise((resolve) =>
        permissions.request!(webContents as never, name, resolve, {} as never),
      );
      expect(await answer, name).toBe(true);
    }
  },
);
