// SDF glyphs of the bundled pixel font at 24 px, against tiny-sdf, in one page of Chromium.
// Inkgrid goes from cell bitmap to field with no cache; tiny-sdf draws the same font as TrueType.
import assert from 'node:assert';
import path from 'node:path';
import { chromium } from '@playwright/test';
import { build } from 'vite';
import { BUNDLED_FONT_FOLDER } from '../backend/testing/data';
import { loadSource } from '../cli/source';
import { hasInk } from '../core/bitmap';
import { PixelFont } from '../core/font/pixel-font';
import { writeTrueType } from '../core/formats/truetype/write/write';
import { findChromium } from '../scripts/chromium.js';
import { report } from './support/measure';
import type { Contest, race } from './support/sdf-pixel-page';

/** The page's script, under the name that its bundle gives it. */
declare const contestPage: { race: typeof race };

const font = new PixelFont((await loadSource(BUNDLED_FONT_FOLDER)).font);
const glyphs = font.codePoints().flatMap((codePoint) => {
  const bitmap = font.bitmap(codePoint);
  const character = String.fromCodePoint(codePoint);
  // A browser draws no control or format character, and may set a lone mark on a dotted circle.
  if (!bitmap || !hasInk(bitmap) || /[\p{C}\p{M}]/u.test(character)) return [];
  return [{ codePoint, character, pixels: [...bitmap.data] }];
});
const { cellSize, baseline, origin } = font.info;
const codePoints = glyphs.map(({ codePoint }) => codePoint);
const ttf = await writeTrueType({ font, name: 'Contest', credits: '', codePoints });
const contest: Contest = {
  ttf: [...ttf.bytes],
  sizePx: 24,
  cell: { ...cellSize, baseline, origin },
  glyphs,
};

const entry = path.join(import.meta.dirname, 'support', 'sdf-pixel-page.ts');
const bundles = await build({
  configFile: false,
  logLevel: 'warn',
  build: { write: false, minify: false, lib: { entry, formats: ['iife'], name: 'contestPage' } },
});
assert(Array.isArray(bundles));

const browser = await chromium.launch({ executablePath: findChromium() });
try {
  const page = await browser.newPage();
  await page.addScriptTag({ content: bundles[0].output[0].code });
  // As text, since Playwright is slow to pass long arrays.
  const { inkgridMs, tinySdfMs, disputedShare } = await page.evaluate(
    (json) => contestPage.race(JSON.parse(json)),
    JSON.stringify(contest),
  );
  report(`tiny-sdf, ${glyphs.length} glyphs`, glyphs.length / tinySdfMs, 'thousand a second');
  report('Inkgrid', glyphs.length / inkgridMs, 'thousand a second');
  report('texels on which they disagree', 100 * disputedShare, '%', 1);
  report("Inkgrid's time over tiny-sdf's", inkgridMs / tinySdfMs, 'x', 0.5);
} finally {
  await browser.close();
}
