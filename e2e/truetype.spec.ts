// The built command writes each file, and Chromium draws it as a web font.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { loadSource } from '../cli/source';
import { INK } from '../core/bitmap';
import { PixelFont } from '../core/font/pixel-font';
import { expect, test } from './support';

const COMMAND = path.join(import.meta.dirname, '..', 'dist', 'inkgrid.cjs');
const TEXT = `AVTo ${String.fromCharCode(...Array.from({ length: 94 }, (_, i) => 33 + i))}éЖ┼▒`;

test('Chromium draws our pixels and kerning from TrueType and WOFF2 @browser', async ({
  page,
  fontFolder,
  tempFolder,
}) => {
  const infoPath = path.join(fontFolder, 'font.json');
  const info = JSON.parse(fs.readFileSync(infoPath, 'utf8'));
  fs.writeFileSync(
    infoPath,
    JSON.stringify({
      ...info,
      advances: { 'U+0069': 4 },
      kerning: { 'U+0041 U+0056': -1, 'U+0054 U+006F': -2 },
    }),
  );
  const font = new PixelFont((await loadSource(fontFolder)).font);
  expect(font.kerning(65, 86)).toBe(-1);
  const { cellSize, baseline } = font.info;
  const width = cellSize.width * (TEXT.length + 2);
  const ink = new Uint8Array(width * cellSize.height);
  let pen = 0;
  for (let i = 0; i < TEXT.length; i++) {
    const codePoint = TEXT.charCodeAt(i);
    font.bitmap(codePoint)!.data.forEach((pixel, at) => {
      if (pixel === INK)
        ink[Math.floor(at / cellSize.width) * width + pen + (at % cellSize.width)] = INK;
    });
    pen += font.advance(codePoint) + font.kerning(codePoint, TEXT.charCodeAt(i + 1));
  }

  for (const format of ['ttf', 'woff2']) {
    const file = path.join(tempFolder, `font.${format}`);
    execFileSync(
      process.execPath,
      [COMMAND, 'export', fontFolder, '--format', format, '-o', file],
      { stdio: 'pipe' },
    );
    for (const scale of [1, 2, 3]) {
      const drawn = await page.evaluate(
        async ({ base64, family, text, width, height, baseline }) => {
          const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
          document.fonts.add(await new FontFace(family, bytes).load());
          const context = Object.assign(document.createElement('canvas'), {
            width,
            height,
          }).getContext('2d')!;
          context.font = `${height}px ${family}`;
          context.fontKerning = 'normal';
          context.fillText(text, 0, baseline);
          const {
            fontBoundingBoxAscent,
            fontBoundingBoxDescent,
            width: advance,
          } = context.measureText(text);
          const alphas = context
            .getImageData(0, 0, width, height)
            .data.filter((_, i) => i % 4 === 3);
          return {
            alphas: alphas.join(),
            metrics: [fontBoundingBoxAscent, fontBoundingBoxDescent, advance],
          };
        },
        {
          base64: fs.readFileSync(file, 'base64'),
          family: `${format}-at-${scale}`,
          text: TEXT,
          width: width * scale,
          height: cellSize.height * scale,
          baseline: baseline * scale,
        },
      );
      const wrongPixels = drawn.alphas.split(',').filter((alpha, i) => {
        const [x, y] = [i % (width * scale), i / (width * scale)].map((each) =>
          Math.floor(each / scale),
        );
        return Number(alpha) !== ink[y * width + x];
      });
      expect(wrongPixels.length, `${format} at ${scale}x`).toBe(0);
      expect(drawn.metrics).toEqual(
        [baseline, cellSize.height - baseline, pen].map((px) => px * scale),
      );
    }
  }
});
