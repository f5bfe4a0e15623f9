// U+2800-28FF for any cell: https://www.unicode.org/charts/PDF/U2800.pdf
import type { Bitmap, Size } from '../bitmap';
import { bitmapWhere } from './ink';

/** The code point's bit for each dot, by column and row. Dots 7 and 8 were added underneath. */
const DOT_BITS = [
  [0, 1, 2, 6],
  [3, 4, 5, 7],
];

/** Dots are spread evenly over the whole cell, so that plots drawn in Braille show no seams. */
export function drawBraille(codePoint: number, size: Size): Bitmap {
  const [pitchX, pitchY] = [size.width / 2, size.height / 4];
  const dotSize = Math.max(1, Math.floor((Math.min(pitchX, pitchY) * 2) / 3));
  const covers = (index: number, pitch: number, position: number): boolean => {
    const start = Math.floor((index + 0.5) * pitch - dotSize / 2 + 0.25);
    return position >= start && position < start + dotSize;
  };
  return bitmapWhere(size, (x, y) =>
    DOT_BITS.some(
      (bits, column) =>
        covers(column, pitchX, x) &&
        bits.some((bit, row) => ((codePoint >> bit) & 1) === 1 && covers(row, pitchY, y)),
    ),
  );
}
