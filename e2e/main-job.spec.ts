import fs from 'node:fs';
import path from 'node:path';
import { PNG } from 'pngjs';
import {
  art,
  drag,
  expectCurrent,
  inspector,
  pickGlyph,
  readFolder,
  shownGlyph,
  statusBar,
} from './editor';
import { IO_ABF, expect, test } from './support';

/** Where a code point's twelve rows start in an .abf file. */
function rowsOffset(abf, codePoint) {
  for (let at = 16; at < abf.length; at += 16)
    if (abf.readUInt32LE(at) === codePoint) return at + 4;
  return -1;
}

/** The bright pixels of a preview, cropped to their box. */
function brightPixels(page, name) {
  return page
    .getByRole('img', { name, exact: true })
    .screenshot()
    .then((bytes) => {
      const { width, height, data } = PNG.sync.read(bytes);
      // A screenshot of a box with fractional edges takes in a line of the chrome around it.
      const isInside = ([x, y]) => x > 1 && y > 1 && x < width - 2 && y < height - 2;
      let points = [];
      for (let i = 0; i < data.length / 4; i++)
        if (data[i * 4 + 2] > 127) points.push([i % width, Math.floor(i / width)]);
      points = points.filter(isInside);
      const extent = (axis) =>
        Math.max(...points.map((p) => p[axis])) - Math.min(...points.map((p) => p[axis])) + 1;
      return { count: points.length, width: extent(0), height: extent(1) };
    });
}

test('open real sheets, draw, see it live, save and export @shells', async ({
  launch,
  ioFolder,
  tempFolder,
}) => {
  const { page, menu, answerFileDialog } = await launch();
  const original = readFolder(ioFolder);
  const reference = fs.readFileSync(IO_ABF);
  const exported = path.join(tempFolder, 'out.abf');
  const exportedBytes = () => fs.existsSync(exported) && fs.readFileSync(exported).toString('hex');

  await answerFileDialog(ioFolder, () => menu('File', 'Open…'));
  await expect(statusBar(page)).toContainText('1,970 glyphs');
  await expect(statusBar(page)).toContainText('.abf 31,536 bytes');
  await page.keyboard.press('ControlOrMeta+s');

  await menu('File', 'Font Info…');
  await page.getByRole('textbox', { name: 'Name' }).fill('Io');
  await page.keyboard.press('Enter');
  await answerFileDialog(exported, () => menu('File', 'Export .abf…'));
  await expect.poll(exportedBytes).toBe(reference.toString('hex'));
  await expect(page.getByRole('region', { name: 'Notices' })).toContainText('U+FF87');
  await page
    .getByRole('region', { name: 'Notices' })
    .getByRole('button', { name: 'Dismiss' })
    .click();
  original['exports.json'] = fs.readFileSync(path.join(ioFolder, 'exports.json'));
  expect(readFolder(ioFolder), 'a save with no edit, and an export').toEqual(original);

  await page.getByRole('textbox', { name: 'Sample text' }).fill('B');
  await page.getByRole('spinbutton', { name: /size/i }).fill('48');
  await pickGlyph(page, 'B');
  await expect(inspector(page)).toContainText('LATIN CAPITAL LETTER B');
  await drag(
    page,
    [0, 1, 2, 3, 4, 5].flatMap((x) => [
      [x, 0],
      [x, 11],
    ]),
    'right',
  );
  expect(await shownGlyph(page)).toEqual(art(0));
  await drag(page, [
    [1, 2],
    [1, 9],
    [4, 9],
  ]);
  const letterL = art(2, ...Array(7).fill('.#'), '.####');
  expect(await shownGlyph(page)).toEqual(letterL);
  for (const name of ['Pixel preview', 'Anti-aliased preview', 'SDF preview', 'MSDF preview']) {
    // An L of 11 pixels in a 4x8 box, four times enlarged.
    await expect(async () => {
      expect(await brightPixels(page, name)).toEqual({ count: 11 * 16, width: 16, height: 32 });
    }, name).toPass({ timeout: 10_000 });
  }

  await expect(statusBar(page)).toContainText('Unsaved changes');
  await menu('File', 'Save');
  await expect(statusBar(page)).toContainText('Saved');
  const { 'font.json': fontJson, 'src_U+0000.png': edited, ...others } = readFolder(ioFolder);
  expect(JSON.parse(fontJson.toString()).name).toBe('Io');
  expect({ ...others, 'src_U+0000.png': original['src_U+0000.png'] }).toEqual(original);
  const expectedSheet = PNG.sync.read(original['src_U+0000.png']);
  letterL.forEach((row, y) =>
    [...row].forEach((pixel, x) => {
      const at = ((4 * 12 + y) * 96 + 2 * 6 + x) * 4;
      expectedSheet.data.fill(pixel === '#' ? 255 : 0, at, at + 3);
    }),
  );
  expect(PNG.sync.read(edited).data.equals(expectedSheet.data)).toBe(true);

  await page.keyboard.press('ControlOrMeta+e');
  const expectedAbf = Buffer.from(reference);
  expectedAbf.set([0, 0, 2, 2, 2, 2, 2, 2, 2, 0b11110, 0, 0], rowsOffset(reference, 0x42));
  await expect.poll(exportedBytes).toBe(expectedAbf.toString('hex'));
});

test('the stray pixel in Io is shown, and mended in one click', async ({ launch, ioFolder }) => {
  const { page } = await launch({ path: ioFolder });
  const problems = page.getByRole('region', { name: 'Problems' });
  await problems.getByRole('button', { name: /U\+FF87 is skipped/ }).click();
  await expectCurrent(page, 0xff87);
  await expect(inspector(page)).toContainText('Skipped because of a stray pixel');
  await problems.getByRole('button', { name: 'Mend', exact: true }).click();
  await expect(statusBar(page)).toContainText('1,971 glyphs');
  await expect(problems).not.toContainText('U+FF87 is skipped');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(problems).toContainText('U+FF87 is skipped');
});
