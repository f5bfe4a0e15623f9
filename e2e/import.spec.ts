import fs from 'node:fs';
import path from 'node:path';
import zlib from 'node:zlib';
import { expectAccessible } from './axe';
import { art, pickGlyph, readFolder, shownGlyph, statusBar } from './editor';
import { expect, test } from './support';

/** An A, and an Armenian letter that is too wide for a 6x12 cell. */
const BDF = `STARTFONT 2.1
FONT Tiny
SIZE 4 75 75
FONTBOUNDINGBOX 8 4 0 -1
STARTPROPERTIES 5
FAMILY_NAME "Tiny"
CHARSET_REGISTRY "ISO10646"
CHARSET_ENCODING "1"
FONT_ASCENT 3
FONT_DESCENT 1
ENDPROPERTIES
CHARS 2
STARTCHAR A
ENCODING 65
DWIDTH 6 0
BBX 3 2 1 0
BITMAP
40
E0
ENDCHAR
STARTCHAR ayb
ENCODING 1329
DWIDTH 8 0
BBX 8 1 0 0
BITMAP
FF
ENDCHAR
ENDFONT
`;

test(
  'a font file merges into the open font, as one step',
  { tag: '@shells' },
  async ({ launch, fontFolder, tempFolder }) => {
    const editor = await launch({ path: fontFolder });
    const { page } = editor;
    const dialog = page.getByRole('dialog', { name: /^Import tiny/ });
    const choose = (name: string, bytes: Uint8Array | string) => {
      fs.writeFileSync(path.join(tempFolder, name), bytes);
      return editor.answerFileDialog(path.join(tempFolder, name), () =>
        editor.menu('File', 'Import…'),
      );
    };
    await pickGlyph(page, 'A');
    const original = await shownGlyph(page);

    await test.step('a damaged file changes nothing', async () => {
      await choose('tiny.bdf', BDF.replace('BBX 3 2', 'BBX x 2'));
      await expect(dialog.getByRole('status')).toContainText(/tiny\.bdf.*line 16/);
      await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
      await page.keyboard.press('Escape');
      await expect(page).not.toHaveTitle(/•/);
    });

    await choose('tiny.gz', zlib.gzipSync(BDF));
    await expect(dialog.getByRole('status')).toContainText('BDF: 2 glyphs in 8x4 cells');
    await dialog.getByLabel('Cell width').fill('6');
    await expect(dialog.getByRole('status')).toContainText('BDF: 1 glyph in 6x4 cells');
    await dialog.getByLabel('Cell width').fill('');
    await expect(dialog.getByRole('status')).toContainText('BDF: 2 glyphs in 8x4 cells');
    await dialog.getByRole('radio', { name: /^Merge into/ }).check();
    await expect(dialog.getByRole('listitem')).toContainText(
      'too large for the 6x12 cell: 1 glyph (U+0531)',
    );
    await expect(dialog.getByRole('button', { name: 'Import' })).toBeDisabled();
    await dialog.getByLabel('Replace 1 existing glyph').check();
    await dialog.getByLabel('Grow the cell to 8x12').check();
    await expect(dialog.getByRole('status')).toContainText('Adds 1 glyph and replaces 1.');
    await dialog.getByRole('button', { name: 'Import' }).click();
    await expect(dialog).toBeHidden();
    await expect.poll(() => shownGlyph(page)).toEqual(art(8, '..#', '.###'));

    await editor.menu('Edit', 'Undo Import');
    await expect.poll(() => shownGlyph(page)).toEqual(original);
    await expect(page).not.toHaveTitle(/•/);
  },
);

test('a picture named at the start becomes a new, unsaved font', async ({
  launch,
  fontFolder,
  tempFolder,
}) => {
  const picture = path.join(tempFolder, 'letters.png');
  fs.copyFileSync(path.join(fontFolder, 'src_U+0000.png'), picture);
  const editor = await launch({ path: picture });
  const { page } = editor;
  const dialog = page.getByRole('dialog', { name: 'Import letters.png' });
  await expect(dialog.getByRole('status')).toContainText(/PNG grid: \d+ glyphs in 6x12 cells/);
  await expect(dialog.getByLabel('First code point')).toHaveValue('U+0000');
  await dialog.getByLabel('Margin down').fill('48');
  await dialog.getByRole('combobox', { name: 'Characters' }).selectOption('list');
  await dialog.getByLabel('Character list').fill('xyz');
  await expect(dialog.getByRole('status')).toContainText('3 glyphs');
  await expect(dialog.getByRole('listitem')).toContainText(['outside every cell', 'no character']);
  await expectAccessible(page, '[role=dialog]');

  await dialog.getByRole('button', { name: 'Import' }).click();
  await expect(page).toHaveTitle(/^• letters/);
  await expect(statusBar(page)).toContainText('3 glyphs');
  const saved = path.join(tempFolder, 'saved');
  await editor.answerFileDialog(saved, () => editor.menu('File', 'Save'));
  await expect(page).not.toHaveTitle(/•/);
  expect(Object.keys(readFolder(saved))).toEqual(['font.json', 'src_U+0070.png']);
});
