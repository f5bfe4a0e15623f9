import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { expectCurrent } from './editor';
import { colorsAt, writeSmallFont } from './spaced-font';
import { expect, test } from './support';

/** An `.abf` whose H is a block on the baseline, and whose A is one column at x = 1. */
function writeReference(folder: string): string {
  const glyph = (letter: string, row: number) => [
    letter.charCodeAt(0),
    0,
    0,
    0,
    0,
    0,
    0,
    ...Array(7).fill(row),
    0,
    0,
  ];
  const file = path.join(folder, 'bars.abf');
  fs.writeFileSync(
    file,
    Uint8Array.from([...Array(16).fill(0), ...glyph('A', 0b10), ...glyph('H', 0b11111)]),
  );
  return file;
}

/** Whether the reference lies at two blank pixels of the A: under its bar, and on its right. */
async function litPixels(page: Page): Promise<boolean[]> {
  const [[background], ...colors] = await colorsAt(page, [
    [0.5, 0.5],
    [1.8, 9.5],
    [3.7, 5.8],
  ]);
  return colors.map(([red]) => red > background + 20);
}

test('any font file is the tracing reference', async ({ launch, tempFolder }) => {
  const project = writeSmallFont(tempFolder);
  const editor = await launch({ path: project });
  await expectCurrent(editor.page, 'A');
  const choose = (file: string) =>
    editor.answerFileDialog(file, () => editor.menu('View', 'Reference Font…'));

  const broken = path.join(tempFolder, 'broken.ttf');
  fs.writeFileSync(broken, 'OTTO');
  await choose(broken);
  await expect(editor.page.getByText(`Cannot read ${broken}: it is cut short.`)).toBeVisible();

  await choose(writeReference(tempFolder));
  await expect.poll(() => litPixels(editor.page)).toEqual([true, false]);

  await editor.menu('File', 'Quit');
  await expect.poll(() => editor.hasEnded()).toBe(true);
  const { page, menu } = await editor.relaunch({ path: project });
  await expectCurrent(page, 'A');
  await expect.poll(() => litPixels(page)).toEqual([true, false]);
  await menu('View', 'Default Reference Font');
  await expect.poll(() => litPixels(page)).toEqual([false, true]);
});
