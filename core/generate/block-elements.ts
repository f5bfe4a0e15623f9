// U+2580-259F for any cell: https://www.unicode.org/charts/PDF/U2580.pdf
import type { Bitmap, Size } from '../bitmap';
import { bitmapWhere } from './ink';

/** From U+2596 on. Bits from the lowest: upper left, upper right, lower left, lower right. */
const QUADRANTS = [0b0100, 0b1000, 0b0001, 0b1101, 0b1001, 0b0111, 0b1011, 0b0010, 0b0110, 0b1110];

/** In pixels. A part is never nothing, nor the whole, unless the length is 1. */
function eighths(count: number, length: number): number {
  return Math.max(1, Math.min(length - 1, Math.round((count * length) / 8)));
}

/** `codePoint` is in U+2580-259F. Opposite halves and quadrants fill the cell exactly. */
export function drawBlock(codePoint: number, size: Size): Bitmap {
  const { width, height } = size;
  return bitmapWhere(size, (x, y) => {
    const inLower = (count: number): boolean => y >= height - eighths(count, height);
    const inLeft = (count: number): boolean => x < eighths(count, width);
    const inLightShade = y % 2 === 0 && (x + y / 2) % 2 === 0;
    if (codePoint === 0x2580) return !inLower(4);
    if (codePoint < 0x2588) return inLower(codePoint - 0x2580);
    if (codePoint === 0x2588) return true;
    if (codePoint < 0x2590) return inLeft(0x2590 - codePoint);
    if (codePoint === 0x2590) return !inLeft(4);
    if (codePoint === 0x2591) return inLightShade;
    if (codePoint === 0x2592) return (x + y) % 2 === 0;
    if (codePoint === 0x2593) return !inLightShade;
    if (codePoint === 0x2594) return y < eighths(1, height);
    if (codePoint === 0x2595) return x >= width - eighths(1, width);
    const quadrant = (inLeft(4) ? 0 : 1) + (inLower(4) ? 2 : 0);
    return ((QUADRANTS[codePoint - 0x2596] >> quadrant) & 1) === 1;
  });
}
