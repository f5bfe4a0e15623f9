// One bit a pixel: top row first, the leftmost pixel in the high bit.
import { type Bitmap, type Size, INK, blankBitmap } from '../../bitmap';

/** With 1, each row is padded to whole bytes. With 0, rows run on within a byte. */
type RowPadding = 0 | 1;

function rowBits(width: number, padding: RowPadding): number {
  return padding === 0 ? width : Math.ceil(width / 8) * 8;
}

/** The value of a character that is known to be a hexadecimal digit. */
export function hexDigitAt(digits: string, index: number): number {
  const code = digits.charCodeAt(index);
  // In either case, a letter's low bits count from 1 for A.
  return (code & 0xf) + (code > 0x39 ? 9 : 0);
}

export function packedLength({ width, height }: Size, padding: RowPadding = 1): number {
  return Math.ceil((rowBits(width, padding) * height) / 8);
}

export function packRows(bitmap: Bitmap, padding: RowPadding = 1): Uint8Array {
  const { width, height, data } = bitmap;
  const stride = rowBits(width, padding);
  const bytes = new Uint8Array(packedLength(bitmap, padding));
  for (let y = 0, at = 0; y < height; y++) {
    for (let bit = y * stride, end = bit + width; bit < end; bit++) {
      if (data[at++] === INK) bytes[bit >> 3] |= 0x80 >> (bit & 7);
    }
  }
  return bytes;
}

/** Reads from the start of `bytes`, whose length the caller has checked against `packedLength`. */
export function unpackRows(bytes: Uint8Array, size: Size): Bitmap {
  const bitmap = blankBitmap(size);
  const { width, height, data } = bitmap;
  const stride = rowBits(width, 1);
  for (let y = 0, at = 0; y < height; y++) {
    for (let bit = y * stride, end = bit + width; bit < end; bit++, at++) {
      if (bytes[bit >> 3] & (0x80 >> (bit & 7))) data[at] = INK;
    }
  }
  return bitmap;
}
