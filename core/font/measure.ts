import { type Bitmap, INK } from '../bitmap';
import type { FontDocument } from '../document/document';

/** In pixels of the cell. `right` and `bottom` are exclusive. */
export interface InkExtent {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function inkExtent({ width, height, data }: Bitmap): InkExtent | undefined {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0, at = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[at++] !== INK) continue;
      if (x < left) left = x;
      if (x >= right) right = x + 1;
      if (y < top) top = y;
      bottom = y + 1;
    }
  }
  return right > 0 ? { left, top, right, bottom } : undefined;
}

export function inkExtentOf(font: FontDocument, letter: string): InkExtent | undefined {
  const bitmap = font.glyphBitmap(letter.codePointAt(0) ?? 0);
  return bitmap && inkExtent(bitmap);
}

/** How many rows a letter rises above the baseline, if it is drawn and does. */
export function heightOfLetter(font: FontDocument, letter: string): number | undefined {
  const height = font.info.baseline - (inkExtentOf(font, letter)?.top ?? Infinity);
  return height > 0 ? height : undefined;
}

export function xHeightOf(font: FontDocument): number | undefined {
  return font.info.xHeight ?? heightOfLetter(font, 'x');
}

export function capHeightOf(font: FontDocument): number | undefined {
  return font.info.capHeight ?? heightOfLetter(font, 'H');
}
