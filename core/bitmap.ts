export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A pixel position: x to the right, y down. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** One byte a pixel, top row first. */
export interface Bitmap extends Size {
  readonly data: Uint8Array;
}

/** Four bytes a pixel (R, G, B, A; not premultiplied), top row first. */
export interface RgbaImage extends Size {
  readonly data: Uint8Array;
}

/** In a glyph's bitmap, any value between these two is a stray pixel of that brightness. */
export const BACKGROUND = 0;
export const INK = 255;

export function isStray(pixel: number): boolean {
  return pixel !== BACKGROUND && pixel !== INK;
}

export function blankBitmap({ width, height }: Size): Bitmap {
  return { width, height, data: new Uint8Array(width * height) };
}

export function copyBitmap({ width, height, data }: Bitmap): Bitmap {
  return { width, height, data: new Uint8Array(data) };
}

export function contains(size: Size, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < size.width && y < size.height;
}

export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

export function sameBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function hasInk(bitmap: Bitmap): boolean {
  return bitmap.data.includes(INK);
}

/** Rows of `#` (ink) and `.` (anything else). */
export function toTextArt({ width, height, data }: Bitmap): string[] {
  return Array.from({ length: height }, (_, y) =>
    Array.from(data.subarray(y * width, (y + 1) * width), (p) => (p === INK ? '#' : '.')).join(''),
  );
}

/** The inverse of `toTextArt`. Short rows are padded with background. */
export function fromTextArt(rows: readonly string[]): Bitmap {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const bitmap = blankBitmap({ width, height: rows.length });
  rows.forEach((row, y) => {
    for (let x = 0; x < row.length; x++) if (row[x] === '#') bitmap.data[y * width + x] = INK;
  });
  return bitmap;
}
