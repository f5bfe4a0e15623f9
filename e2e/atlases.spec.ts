// The engines that the atlases are for draw them, and what they draw is the font's own pixels.
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { build } from 'vite';
import type { PixelFont } from '../core/font/pixel-font';
import { bmfontFormat, msdfFormat, sdfFormat } from '../core/formats/bmfont/format';
import { sampleFont, writeAtlas } from '../core/formats/bmfont/testing/atlases';

/** Never contacted: the test answers every request itself. */
const ORIGIN = 'http://localhost';
const MARGIN_PX = 2;

async function bundlePage(): Promise<string> {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    build: {
      write: false,
      minify: false,
      lib: {
        entry: path.join(test.info().project.testDir, 'atlases/page.js'),
        formats: ['iife'],
        name: 'page',
      },
    },
  });
  return output[0].code;
}

/** One line, set straight from the cells and enlarged. */
function expectedPicture(font: PixelFont, text: string, zoom: number) {
  const { cellSize, origin } = font.info;
  const codePoints = [...text].map((character) => character.codePointAt(0));
  const width = zoom * (codePoints.length * (cellSize.width + 1) + 2 * MARGIN_PX);
  const height = zoom * (cellSize.height + 2 * MARGIN_PX);
  const pixels = new Uint8Array(width * height);
  let pen = MARGIN_PX;
  for (const [index, codePoint] of codePoints.entries()) {
    for (const [at, pixel] of font.bitmap(codePoint).data.entries()) {
      const left = zoom * (pen - origin + (at % cellSize.width));
      const top = zoom * (MARGIN_PX + Math.floor(at / cellSize.width));
      for (let y = top; pixel && y < top + zoom; y++)
        pixels.fill(255, y * width + left, y * width + left + zoom);
    }
    pen += font.advance(codePoint) + font.kerning(codePoint, codePoints[index + 1]);
  }
  return { width, height, pixels };
}

const ALL = 'jVA😀 "<A';
/** three-msdf-text-utils stops at U+FFFF. */
const BASIC = 'jVA "<A';
const CASES = [
  {
    engine: 'pixi',
    format: bmfontFormat,
    extension: 'fnt',
    text: ALL,
    zoom: 1,
    options: { 'page-size': 16, 'glyph-gap': 3 },
  },
  {
    engine: 'pixi',
    format: bmfontFormat,
    extension: 'xml',
    text: ALL,
    zoom: 3,
    options: { 'page-size': 16, 'glyph-gap': 3 },
  },
  {
    engine: 'pixi',
    format: msdfFormat,
    extension: 'xml',
    text: ALL,
    zoom: 16,
    options: { 'page-size': 64 },
  },
  { engine: 'pixi', format: sdfFormat, extension: 'xml', text: ALL, zoom: 16 },
  { engine: 'three', format: msdfFormat, extension: 'json', text: BASIC, zoom: 16 },
  { engine: 'three', format: sdfFormat, extension: 'json', text: BASIC, zoom: 16 },
];

test('PixiJS and three.js draw the atlases @browser', async ({ page }) => {
  const font = sampleFont();
  const served = new Map<string, Uint8Array>([['/', Buffer.from('<!doctype html>')]]);
  await page.context().route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    const bytes = served.get(decodeURIComponent(pathname));
    if (!bytes) return route.abort();
    return route.fulfill({
      body: Buffer.from(bytes),
      contentType: pathname.endsWith('.png') ? 'image/png' : 'text/html',
    });
  });
  await page.goto(ORIGIN);
  await page.addScriptTag({ content: await bundlePage() });

  for (const [index, { engine, format, extension, text, zoom, options }] of CASES.entries()) {
    await test.step(`${engine} draws the ${format.id} atlas from its .${extension}`, async () => {
      // Awkward on purpose: PixiJS reads a leading digit as a number.
      const names = { name: `${index} "a=b" <&\\>`, fileStem: '6x6 sample' };
      const { files } = await writeAtlas(format, font, options, names);
      for (const file of files) served.set(`/${index}/${file.path}`, file.bytes);
      expect(files.filter((file) => file.path.endsWith('.png')).length > 1).toBe(Boolean(options));

      const { width, height, pixels } = expectedPicture(font, text, zoom);
      const drawn: number[] = await page.evaluate(
        ([name, request]) => globalThis.engines[name](request),
        [
          engine,
          {
            url: `${ORIGIN}/${index}/${names.fileStem}.${extension}`,
            text,
            width,
            height,
            sizePx: zoom * font.metrics.unitsPerEm,
            x: zoom * MARGIN_PX,
            baseline: zoom * (MARGIN_PX + font.info.baseline),
          },
        ],
      );
      expect(drawn).toHaveLength(pixels.length);

      // A field's edges are smoothed. A plain SDF also rounds each corner, by a screen pixel here.
      const tolerance = format === bmfontFormat ? 0 : 127;
      // PixiJS brightens a white field's coverage by a gamma.
      const gamma = engine === 'pixi' && format !== bmfontFormat ? 2.2 : 1;
      const coverageAt = (at: number) => 255 * (drawn[at] / 255) ** gamma;
      const wrong = [...pixels.keys()].filter(
        (at) => Math.abs(coverageAt(at) - pixels[at]) > tolerance,
      );
      const isAtEdge = (position: number) => [0, zoom - 1].includes(position % zoom);
      const isAtCorner = (at: number) => isAtEdge(at % width) && isAtEdge(Math.floor(at / width));
      expect.soft(wrong.filter((at) => format !== sdfFormat || !isAtCorner(at)).length).toBe(0);
    });
  }
});
