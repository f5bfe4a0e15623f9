// What a designer does in the window, for the specs to share.
import fs from 'node:fs';
import path from 'node:path';
import type { Locator, Page } from '@playwright/test';
import { formatCodePoint } from '../core/unicode/code-point';
import { expect } from './support';

export type Pixel = readonly [x: number, y: number];

export function glyphCanvas(page: Page): Locator {
  return page.getByRole('application', { name: /^(Glyph|Sheet) canvas$/ });
}

export function inspector(page: Page): Locator {
  return page.getByRole('region', { name: 'Inspector' });
}

export function statusBar(page: Page): Locator {
  return page.getByRole('contentinfo');
}

function nameOf(character: string | number): string {
  return formatCodePoint(typeof character === 'number' ? character : character.codePointAt(0)!);
}

/** The browser's cell for a character. It must be scrolled into view. */
export function cellOf(page: Page, character: string | number): Locator {
  return page.getByRole('gridcell', {
    name: new RegExp(`^U\\+${nameOf(character).slice(2)}($|[ ,])`),
  });
}

export async function expectCurrent(page: Page, character: string | number): Promise<void> {
  await expect(inspector(page).getByText(nameOf(character), { exact: true })).toBeVisible();
}

export async function pickGlyph(page: Page, character: string | number): Promise<void> {
  await cellOf(page, character).click();
  await expectCurrent(page, character);
}

/** Where the middle of a glyph pixel is in the window. */
export function positionOf(page: Page, [x, y]: Pixel): Promise<[number, number]> {
  return glyphCanvas(page).evaluate(
    (canvas, pixel): [number, number] => {
      const { left, top, scale } = JSON.parse(canvas.dataset.viewport!);
      const box = canvas.getBoundingClientRect();
      return [
        box.left + (left + (pixel.x + 0.5) * scale) / devicePixelRatio,
        box.top + (top + (pixel.y + 0.5) * scale) / devicePixelRatio,
      ];
    },
    { x, y },
  );
}

export async function moveTo(page: Page, pixel: Pixel): Promise<void> {
  await page.mouse.move(...(await positionOf(page, pixel)));
}

/** Presses on the first pixel and jumps to each of the others, as a fast mouse does. */
export async function drag(
  page: Page,
  pixels: readonly Pixel[],
  button: 'left' | 'right' = 'left',
): Promise<void> {
  await moveTo(page, pixels[0]);
  await page.mouse.down({ button });
  for (const pixel of pixels.slice(1)) await moveTo(page, pixel);
  await page.mouse.up({ button });
}

/** The glyph as the canvas shows it, read from the canvas's own pixels: `#` is white. */
export async function shownGlyph(page: Page, width = 6, height = 12): Promise<string[]> {
  // The pointer tints the pixel under it.
  await page.mouse.move(0, 0);
  return glyphCanvas(page).evaluate(
    (canvas: HTMLCanvasElement, size) => {
      const { left, top, scale } = JSON.parse(canvas.dataset.viewport!);
      const image = canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
      const isWhite = (x: number, y: number) => {
        const at =
          (Math.floor(top + (y + 0.5) * scale) * image.width +
            Math.floor(left + (x + 0.5) * scale)) *
          4;
        return image.data.subarray(at, at + 3).every((level) => level === 255);
      };
      return Array.from({ length: size.height }, (_, y) =>
        Array.from({ length: size.width }, (_, x) => (isWhite(x, y) ? '#' : '.')).join(''),
      );
    },
    { width, height },
  );
}

/** A 6x12 glyph with `rows` from row `top` down, and nothing else. */
export function art(top: number, ...rows: string[]): string[] {
  return Array.from({ length: 12 }, (_, y) => (rows[y - top] ?? '').padEnd(6, '.'));
}

export function readFolder(folder: string): Record<string, Buffer> {
  return Object.fromEntries(
    fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]),
  );
}
