// A small font of known shapes, and readers of the canvas, for the context and spacing specs.
import path from 'node:path';
import type { Page } from '@playwright/test';
import { saveProjectAs } from '../backend/project/save';
import { newFont } from '../core/document/new-font';
import { cellChange, cellOf } from '../core/testing/fonts';
import { type Pixel, art, glyphCanvas } from './editor';

const GLYPHS = {
  A: art(3, '..#', '.#.#', '#...#', '#...#', '#####', '#...#', '#...#'),
  H: art(3, '#...#', '#...#', '#...#', '#####', '#...#', '#...#', '#...#'),
  i: art(3, '..#', '', '..#', '..#', '..#', '..#', '..#'),
  x: art(5, '#...#', '.#.#', '..#', '.#.#', '#...#'),
};

export function writeSmallFont(parent: string): string {
  const font = newFont('Small', { width: 6, height: 12 });
  font.apply(
    Object.entries(GLYPHS).map(([letter, rows]) =>
      cellChange(0x20, letter.charCodeAt(0), cellOf(rows)),
    ),
  );
  const folder = path.join(parent, 'small');
  saveProjectAs(font, folder);
  return folder;
}

/** The canvas's colour at each position, in glyph pixels with their fractions. */
export function colorsAt(page: Page, positions: readonly Pixel[]): Promise<number[][]> {
  return glyphCanvas(page).evaluate((canvas: HTMLCanvasElement, all) => {
    const { left, top, scale } = JSON.parse(canvas.dataset.viewport!);
    const context = canvas.getContext('2d')!;
    return all.map(([x, y]) => [
      ...context.getImageData(left + x * scale, top + y * scale, 1, 1).data,
    ]);
  }, positions);
}

/** A row from column -6 to 11: `#` is the glyph's ink, and `o` a neighbour's. */
export async function shownRow(page: Page, y: number): Promise<string> {
  const colors = await colorsAt(
    page,
    Array.from({ length: 18 }, (_, i) => [i - 5.5, y + 0.5]),
  );
  return colors.map(([, green]) => (green === 255 ? '#' : green === 0x8e ? 'o' : '.')).join('');
}
