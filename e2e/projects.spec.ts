import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import { art, drag, pickGlyph, readFolder, shownGlyph, statusBar } from './editor';
import { expect, test } from './support';

test('an untitled copy is saved, asked about, and reopened at the next start @shells', async ({
  launch,
  tempFolder,
  fontFolder,
}) => {
  const first = await launch();
  const folder = path.join(tempFolder, 'my font');
  await expect(statusBar(first.page)).toContainText('No folder yet');
  await pickGlyph(first.page, ' ');
  await drag(first.page, [[1, 1]]);

  await first.answerFileDialog(fontFolder, () => first.menu('File', 'Open…'));
  await expect(first.page.getByRole('dialog')).toContainText('Save the changes to Inkgrid Mono?');
  await first.answerFileDialog(folder, () =>
    first.page.getByRole('button', { name: 'Save', exact: true }).click(),
  );
  await expect(statusBar(first.page)).toContainText(fontFolder);
  await first.menu('File', 'Open Recent', folder);
  await expect(statusBar(first.page)).toContainText(folder);

  const { page } = await first.relaunch();
  await expect(statusBar(page)).toContainText(folder);
  await pickGlyph(page, ' ');
  expect(await shownGlyph(page)).toEqual(art(1, '.#'));
});

test('a broken sheet is reported and left alone, and dark ink is converted', async ({
  launch,
  fontFolder,
}) => {
  const { page: before, kill } = await launch({ path: fontFolder });
  const letter = await shownGlyph(before);
  await kill();
  const sheetPath = path.join(fontFolder, 'src_U+0000.png');
  const sheet = PNG.sync.read(fs.readFileSync(sheetPath));
  for (let at = 0; at < sheet.data.length; at += 4) {
    if (sheet.data[at] === sheet.data[at + 1] && sheet.data[at] === sheet.data[at + 2])
      sheet.data.fill(255 - sheet.data[at], at, at + 3);
  }
  fs.writeFileSync(sheetPath, PNG.sync.write(sheet));
  fs.writeFileSync(path.join(fontFolder, 'src_U+E000.png'), 'not a picture');

  const { page, menu } = await launch({ path: fontFolder });
  const problems = page.getByRole('region', { name: 'Problems' });
  await expect(problems).toContainText('src_U+E000.png: it is not a PNG image');
  await expect(problems).toContainText('dark ink on white');
  await problems.getByRole('button', { name: 'Convert' }).click();
  await expect(problems).not.toContainText('dark ink on white');
  await pickGlyph(page, 'A');
  expect(await shownGlyph(page)).toEqual(letter);
  await menu('File', 'Save');
  await expect(statusBar(page)).toContainText('Saved');
  expect(readFolder(fontFolder)['src_U+E000.png'].toString()).toBe('not a picture');
});

test('a save that cannot be written says why and keeps the work', async ({
  launch,
  fontFolder,
  tempFolder,
}) => {
  const { page, menu, answerFileDialog } = await launch({ path: fontFolder });
  await drag(page, [[5, 0]]);
  const drawn = await shownGlyph(page);
  fs.rmSync(fontFolder, { recursive: true });
  await menu('File', 'Save');
  await expect(page.getByRole('dialog')).toContainText(`${fontFolder}: the folder has been moved`);
  expect(fs.existsSync(fontFolder)).toBe(false);
  await answerFileDialog(path.join(tempFolder, 'rescued'), () =>
    page.getByRole('button', { name: 'Save As…' }).click(),
  );
  await expect(statusBar(page)).toContainText('rescued');
  await expect(statusBar(page)).toContainText('Saved');
  expect(await shownGlyph(page)).toEqual(drawn);
});
