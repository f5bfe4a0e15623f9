import { type Bitmap, INK, blankBitmap } from '../../bitmap';
import type { PixelFont } from '../../font/pixel-font';
import { formatCodePoint } from '../../unicode/code-point';
import type { SourceGlyph } from '../reader';

/** The whole cell of a glyph that the font must have, placed by its origin and baseline. */
export function cellGlyph(font: PixelFont, codePoint: number): SourceGlyph {
  const bitmap = font.bitmap(codePoint);
  if (!bitmap) throw new RangeError(`The font has no ${formatCodePoint(codePoint)}.`);
  // Subtracting keeps an origin of 0 from becoming -0.
  const left = 0 - font.origin;
  return { bitmap, left, top: font.info.baseline, advance: font.advance(codePoint) };
}

/** A glyph that the font must have, cropped to its ink. */
export function croppedGlyph(font: PixelFont, codePoint: number): SourceGlyph {
  return cropToInk(cellGlyph(font, codePoint));
}

/** A blank glyph comes out 0x0, with `left` and `top` 0. */
export function cropToInk({ bitmap, left, top, advance }: SourceGlyph): SourceGlyph {
  const { width, data } = bitmap;
  const firstInk = data.indexOf(INK);
  if (firstInk < 0) {
    return { bitmap: blankBitmap({ width: 0, height: 0 }), left: 0, top: 0, advance };
  }
  const yStart = Math.floor(firstInk / width);
  const yEnd = Math.floor(data.lastIndexOf(INK) / width) + 1;
  let xStart = width;
  let xEnd = 0;
  for (let row = yStart * width; row < yEnd * width; row += width) {
    for (let x = 0; x < xStart; x++) if (data[row + x] === INK) xStart = x;
    for (let x = width; x > xEnd; x--) if (data[row + x - 1] === INK) xEnd = x;
  }
  const cropped = blankBitmap({ width: xEnd - xStart, height: yEnd - yStart });
  drawInk(bitmap, cropped, -xStart, -yStart);
  return { bitmap: cropped, left: left + xStart, top: top - yStart, advance };
}

/** Copies ink with its top left corner at (left, top), y down. Says whether all of it fitted. */
export function drawInk(source: Bitmap, target: Bitmap, left: number, top: number): boolean {
  const { width, height, data } = source;
  let fits = true;
  for (let y = top, from = 0; y < top + height; y++) {
    for (let x = left; x < left + width; x++) {
      if (data[from++] !== INK) continue;
      if (x < 0 || y < 0 || x >= target.width || y >= target.height) fits = false;
      else target.data[y * target.width + x] = INK;
    }
  }
  return fits;
}
