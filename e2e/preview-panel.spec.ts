import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import type { Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { expectAccessible } from './axe';
import { canvasOf, pixelsOf, setSample } from './pictures';
import { expect, test } from './support';

const FONT_FILE = path.resolve(
  'node_modules/@fontsource/noto-sans-mono/files/noto-sans-mono-latin-700-normal.woff2',
);

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });

/** Gives a function that acts, and then waits for a picture that has not been seen before. */
function watchPicture(page: Page, name: string) {
  const seen = new Set<string>();
  return async (what: string, act: () => Promise<unknown>) => {
    await act();
    let digest = '';
    const isNew = async () => {
      const { data } = await pixelsOf(page, name);
      digest = createHash('sha1').update(data).digest('hex');
      return !seen.has(digest) && data.some((byte, i) => byte !== data[i % 4]);
    };
    await expect.poll(isNew, { message: what, intervals: [20, 50, 100] }).toBe(true);
    seen.add(digest);
  };
}

test('each control changes the picture', async ({ launch, fontFolder }) => {
  test.setTimeout(120_000);
  const fontJson = path.join(fontFolder, 'font.json');
  const info = JSON.parse(fs.readFileSync(fontJson, 'utf8'));
  fs.writeFileSync(fontJson, JSON.stringify({ ...info, kerning: { 'U+0041 U+0056': -2 } }));
  const { page, answerFileDialog } = await launch({ path: fontFolder });
  const changes = watchPicture(page, 'SDF preview');
  const set = (name: string, value: string | boolean) =>
    changes(name, async () => {
      const control = field(page, name);
      if (typeof value === 'boolean') await control.setChecked(value);
      else if (await control.evaluate((element) => element.matches('select')))
        await control.selectOption(value);
      else await control.fill(value);
    });

  await setSample(
    page,
    'AV\tq\u0301 ȸ [u]x[/u]!\nA line that is long enough to wrap twice over',
    18,
  );
  await expect(page.getByText(/from the fallback: .*ȸ/)).toBeVisible();
  await changes('the sample', () => button(page, 'Options').click());
  await set('Colour fallback glyphs', false);
  await changes('a fallback file', () =>
    answerFileDialog(FONT_FILE, () => field(page, 'Fallback').selectOption('file')),
  );
  await expect(page.getByText(/missing: .*ȸ/)).toBeVisible();
  const steps = {
    Fallback: 'none',
    Kerning: false,
    'Tab size': '6',
    'Read markup in the sample': true,
    Direction: 'rtl',
    Alignment: 'center',
    Anchor: 'bottom',
    'Letter spacing': '1',
    'Line height': '1.2',
    'Line limit (0 for none)': '2',
    Elide: 'right',
    Wrapping: 'nowrap',
    'Text colour': '#80ff80',
    'Background colour': '#202040',
    Gradient: true,
    'Gradient colour': '#ff00ff',
    'Pixel style': 'smooth',
    'SDF threshold': '0.4',
    'SDF smoothing': '2',
    Outline: true,
    'Outline width': '1',
    'Outline colour': '#00ffff',
    Shadow: true,
    'Shadow across': '5',
    'Shadow down': '-5',
    'Shadow blur': '2',
    'Shadow colour': '#ffff00',
    'Ink boxes': true,
    'Logical boxes': true,
    'Line metrics': true,
    Rotation: '-4',
    'Clip the text': true,
    'Clip left': '30',
    'Clip top': '10',
    'Clip width': '90',
    'Clip height': '5',
    'Show the distance field': true,
  };
  for (const [name, value] of Object.entries(steps)) await set(name, value);
  await changes('reset', async () => {
    await button(page, 'Reset to defaults').click();
    await expect(field(page, 'Rotation')).toHaveValue('0');
  });
  await page.keyboard.press('Escape');
  await changes('waterfall', () => button(page, 'Waterfall').click());
  await changes('the map', () => button(page, 'Map').click());
  await set('Map zoom', '2');
  await changes('the wheel', async () => {
    await canvasOf(page, 'SDF preview').hover();
    await page.mouse.wheel(0, -250);
  });
  await expect(field(page, 'Map zoom')).toHaveValue('2.5');

  const changesPixels = watchPicture(page, 'Pixel preview');
  for (const scene of ['OLED', 'Terminal', 'Text'])
    await changesPixels(scene, () => button(page, scene).click());
});

test('samples, a compared font and a PNG, after bad stored options', async ({
  launch,
  fontFolder,
  settingsFolder,
  tempFolder,
}) => {
  test.setTimeout(90_000);
  const previews = { sizePx: 1e9, scene: 'moon', color: 'red', lineHeight: -3, tabSize: 0.5 };
  const previewSamples = { samples: [null, 7, { name: 'No text' }] };
  fs.writeFileSync(
    path.join(settingsFolder, 'preferences.json'),
    JSON.stringify({ window: { previews, previewSamples } }),
  );
  const editor = await launch({ path: fontFolder });
  const { page, menu, answerFileDialog } = editor;
  await expect(field(page, 'Preview size in pixels')).toHaveValue('128');
  await expect(page.getByText(/^Error .*%/)).toBeVisible();

  await menu('View', 'Preview', 'Samples', 'This Sheet');
  await expect(field(page, 'Sample text')).toHaveValue(/^@ABCDEFGHIJKLMNO$/m);
  await setSample(page, 'Mine 語', 24);
  await button(page, 'Samples').click();
  await page.getByRole('menuitem', { name: 'Save Sample…' }).click();
  await field(page, 'Name').fill('<Menu>');
  await page.keyboard.press('Enter');

  await button(page, 'Pixels').click();
  await expect(page.locator('.previews canvas')).toHaveCount(1);
  const whiteIn = ({ data }) => data.filter((blue, i) => i % 4 === 2 && blue === 255).length;
  let shownWhite = 0;
  await expect(async () => {
    const shown = await pixelsOf(page, 'Pixel preview');
    expect(shown.width).toBeGreaterThan(600);
    shownWhite = whiteIn(shown);
  }).toPass();
  expect(shownWhite).toBeGreaterThan(100);
  const saved = path.join(tempFolder, 'preview.png');
  await answerFileDialog(saved, () => menu('View', 'Preview', 'Save Preview as PNG…'));
  await expect(page.getByText('Saved preview.png.')).toBeVisible();
  expect(whiteIn(PNG.sync.read(fs.readFileSync(saved)))).toBe(shownWhite);

  const compare = () => menu('View', 'Preview', 'Compare with a Font…');
  const notAFont = path.join(tempFolder, 'broken.ttf');
  fs.writeFileSync(notAFont, 'no font');
  await answerFileDialog(notAFont, compare);
  await expect(page.locator('.preview-note')).toContainText('broken.ttf');
  await answerFileDialog(FONT_FILE, compare);
  await expect(page.getByText('Saved preview.png.')).toBeHidden();
  await expect(page.locator('.preview-note')).not.toContainText('broken.ttf');
  await expect
    .poll(async () => whiteIn(await pixelsOf(page, 'Compared font')))
    .toBeGreaterThan(100);

  await button(page, 'OLED').click();
  await expectAccessible(page, '.previews');
  await button(page, 'Options').click();
  await expectAccessible(page, '.preview-options');
  await field(page, 'Alignment').selectOption('right');
  await expect
    .poll(() => fs.readFileSync(path.join(settingsFolder, 'preferences.json'), 'utf8'))
    .toContain('"right"');

  const reopened = await editor.relaunch();
  await expect(button(reopened.page, 'OLED')).toHaveAttribute('aria-pressed', 'true');
  await expect(canvasOf(reopened.page, 'Compared font')).toBeVisible();
  await field(reopened.page, 'Sample text').fill('');
  await reopened.menu('View', 'Preview', 'Samples', '<Menu>');
  await expect(field(reopened.page, 'Sample text')).toHaveValue('Mine 語');
  await reopened.menu('View', 'Preview', 'Samples', 'Remove a Sample', 'Remove “<Menu>”');
  await button(reopened.page, 'Samples').click();
  await expect(reopened.page.getByRole('menuitem', { name: 'Code' })).toBeVisible();
  await expect(reopened.page.getByRole('menuitem', { name: /<Menu>|No text/ })).toHaveCount(0);
});
