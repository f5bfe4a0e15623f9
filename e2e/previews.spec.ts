import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { inkArea, signedDistance } from '../core/raster/testing/brute-force';
import { moveTo, pickGlyph } from './editor';
import { canvasOf, pixelsOf, setSample } from './pictures';
import { expect, test } from './support';

const PADDING_PX = 8;
const PAPER_BLUE = 0x0e;

/** Lines of text pasted together from the cells of the sheet on disk. */
function textBitmap(fontFolder, lines) {
  const sheet = PNG.sync.read(fs.readFileSync(path.join(fontFolder, 'src_U+0000.png')));
  const [width, height] = [lines[0].length * 6, lines.length * 12];
  const data = Uint8Array.from({ length: width * height }, (_, i) => {
    const [x, y] = [i % width, Math.floor(i / width)];
    const code = lines[Math.floor(y / 12)].charCodeAt(x / 6);
    return sheet.data[
      (((code >> 4) * 12 + (y % 12)) * sheet.width + (code % 16) * 6 + (x % 6)) * 4
    ];
  });
  return { width, height, data };
}

/** In steps of 1/255. `inkAt` gives the share of ink in a pixel, or undefined if any will do. */
function worstError({ width, height, data }, inkAt, paddingPx = PADDING_PX) {
  let worst = 0;
  for (let i = 0; i < width * height; i++) {
    const ink = inkAt((i % width) - paddingPx, Math.floor(i / width) - paddingPx);
    if (ink === undefined) continue;
    worst = Math.max(worst, Math.abs(data[i * 4 + 2] - PAPER_BLUE - ink * (255 - PAPER_BLUE)));
  }
  return worst;
}

const coverageOf = (bitmap, scale) => (x, y) =>
  inkArea(bitmap, x / scale, y / scale, 1 / scale) * scale * scale;

/** Ink and paper away from the edges, where a field rounds corners off. */
const shapeOf = (bitmap, scale) => (x, y) => {
  if (x > (bitmap.width + 1) * scale || y > (bitmap.height + 1) * scale) return 0;
  const distance = signedDistance(bitmap, (x + 0.5) / scale, (y + 0.5) / scale);
  return distance > 0.4 ? 0 : distance < -0.4 ? 1 : undefined;
};

const errorIn = (page: Page, name: string, inkAt) =>
  expect.poll(async () => worstError(await pixelsOf(page, name), inkAt), { message: name });

test('the previews match the sheet, and their settings are remembered', async ({
  launch,
  fontFolder,
  settingsFolder,
}) => {
  const editor = await launch({ path: fontFolder });
  const { page } = editor;

  const text = textBitmap(fontFolder, ['Rg_4', 'é@Wj']);
  await setSample(page, 'Rg_4\né@Wj', 31.3);
  await errorIn(page, 'Pixel preview', coverageOf(text, 3)).toBeLessThan(0.01);
  // A raster and the picture are each rounded once.
  await errorIn(page, 'Anti-aliased preview', coverageOf(text, 31.3 / 12)).toBeLessThan(1.5);
  await errorIn(page, 'SDF preview', shapeOf(text, 31.3 / 12)).toBeLessThan(64);
  await errorIn(page, 'MSDF preview', shapeOf(text, 31.3 / 12)).toBeLessThan(64);

  // At 24 px a texel is a screen pixel, so the field shows as it is stored.
  const letter = textBitmap(fontFolder, ['R']);
  await setSample(page, 'R', 24);
  await page.getByRole('button', { name: 'Show field' }).click();
  await errorIn(page, 'SDF preview', (x, y) => {
    const distancePx = 2 * signedDistance(letter, (x + 0.5) / 2, (y + 0.5) / 2);
    return distancePx < 3 ? 0.75 - distancePx / 8 : undefined;
  }).toBeLessThan(1);

  await page.getByRole('button', { name: 'Options', exact: true }).click();
  await page.getByLabel('Fallback', { exact: true }).selectOption('None');
  await page.keyboard.press('Escape');
  // The first has no cell; the second's is marked. The box is 5 by 8, and not white.
  for (const absent of ['語', '\u2110']) {
    await setSample(page, `${absent} ${absent}`, 12);
    await expect
      .poll(async () => {
        const { data } = await pixelsOf(page, 'Pixel preview');
        return data.filter((red, i) => i % 4 === 0 && red === 255 && data[i + 1] < 200).length;
      })
      .toBe(2 * 22);
    await setSample(page, '', 12);
    await errorIn(page, 'Pixel preview', () => 0).toBe(0);
  }

  await setSample(page, `${'\n'.repeat(60)}R`, 24);
  await canvasOf(page, 'Pixel preview').hover();
  await page.mouse.wheel(0, 5000);
  const height = Number(await canvasOf(page, 'Pixel preview').getAttribute('height'));
  const lastLineTop = height - 2 * PADDING_PX - 24;
  await errorIn(page, 'Pixel preview', (x, y) => coverageOf(letter, 2)(x, y - lastLineTop)).toBe(0);

  await setSample(page, 'Kept', 17.5);
  const preferences = path.join(settingsFolder, 'preferences.json');
  await expect.poll(() => fs.readFileSync(preferences, 'utf8')).toMatch(/Kept[^]*17\.5/);
  const { page: reopened } = await editor.relaunch();
  await expect(reopened.getByLabel('Sample text')).toHaveValue('Kept');
  await expect(reopened.getByLabel('Preview size in pixels')).toHaveValue('17.5');
});

test('the previews follow a stroke before the button is released @shells', async ({
  launch,
  fontFolder,
}) => {
  const { page } = await launch({ path: fontFolder });
  const original = textBitmap(fontFolder, ['xAx']);
  const drawn = { ...original, data: original.data.slice() };
  const expectShown = async (text) => {
    await errorIn(page, 'Pixel preview', coverageOf(text, 3)).toBeLessThan(0.01);
    await errorIn(page, 'Anti-aliased preview', coverageOf(text, 40 / 12)).toBeLessThan(1.5);
    await errorIn(page, 'SDF preview', shapeOf(text, 40 / 12)).toBeLessThan(64);
    await errorIn(page, 'MSDF preview', shapeOf(text, 40 / 12)).toBeLessThan(64);
  };
  await setSample(page, 'xAx', 40);
  await pickGlyph(page, 'A');
  await moveTo(page, [0, 11]);
  await page.mouse.down();
  for (const x of [0, 2, 5]) {
    await moveTo(page, [x, 11]);
    const rowStart = 11 * drawn.width + 6;
    drawn.data.fill(255, rowStart, rowStart + x + 1);
    await expectShown(drawn);
  }
  await page.mouse.up();
  await page.keyboard.press('ControlOrMeta+z');
  await expectShown(original);
});

test.describe('on a display scaled to 125%', () => {
  test.use({ deviceScaleFactor: 1.25 });

  test('font pixels are whole screen pixels @browser', async ({ launch, fontFolder }) => {
    const { page } = await launch({ path: fontFolder });
    const sample = 'Wim#'.repeat(3);
    const text = textBitmap(fontFolder, [sample]);
    await setSample(page, sample, 27);
    // A screenshot's edge is rounded to CSS pixels, so the text is found by its first ink.
    const firstInk = text.data.indexOf(255);
    await expect
      .poll(async () => {
        const box = (await canvasOf(page, 'Pixel preview').boundingBox())!;
        const clip = { x: box.x + 2, y: box.y + 2, width: 190, height: 50 };
        const shot = PNG.sync.read(await page.screenshot({ clip }));
        const found = shot.data.findIndex((blue, i) => i % 4 === 2 && blue === 255) >> 2;
        const left = (found % shot.width) - 3 * (firstInk % text.width);
        const top = Math.floor(found / shot.width) - 3 * Math.floor(firstInk / text.width);
        return worstError(shot, (x, y) => coverageOf(text, 3)(x - left, y - top), 0);
      })
      .toBeLessThan(0.01);
  });
});
