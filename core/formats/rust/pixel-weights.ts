// Light and bold from one pixel font. Only the right and top sides of strokes move, so the baseline
// and the left bearing stay, and bold grows into the column that most fonts leave between letters.
import { type Bitmap, INK, blankBitmap } from '../../bitmap';
import { movePoints } from '../../outline/clean';
import type { Outline } from '../../outline/outline';
import { tracePixels } from '../../outline/trace-pixels';

/**
 * Where each pixel is cut in four, from its lower left corner. Light loses what lies past the cuts,
 * and bold gains what lies before them, so a gap of one pixel stays more than half open.
 */
const CUTS = { light: { x: 0.7, y: 0.7 }, bold: { x: 0.45, y: 0.25 } };

export function weightedOutline(
  bitmap: Bitmap,
  { baseline, origin }: { baseline: number; origin: number },
  weight: 'light' | 'bold',
): Outline {
  const { width, height, data } = bitmap;
  const isInk = (x: number, y: number): boolean => {
    if (x < 0 || y < 0 || y >= height) return false;
    if (x < width) return data[y * width + x] === INK;
    // A full row, such as an underscore's, runs on into the next cell.
    return data.subarray(y * width, (y + 1) * width).every((pixel) => pixel === INK);
  };
  const quarters = blankBitmap({ width: 2 * width, height: 2 * height });
  for (let row = 0; row < quarters.height; row++) {
    for (let column = 0; column < quarters.width; column++) {
      const [x, y] = [column >> 1, row >> 1];
      const [right, up] = [column & 1, 1 - (row & 1)];
      const nearX = weight === 'light' ? x + right : x + right - 1;
      const nearY = weight === 'light' ? y - up : y - up + 1;
      const own = isInk(x, y);
      const beside = isInk(nearX, y);
      const over = isInk(x, nearY);
      const across = isInk(nearX, nearY);
      // Pixels that touch at a corner keep a link, or thin diagonals would fall into dots.
      const isLink = own === across && beside === over && own !== beside;
      const isSet =
        weight === 'light'
          ? isLink || (own && beside && over && across)
          : own || beside || over || across;
      if (isSet) quarters.data[row * quarters.width + column] = INK;
    }
  }
  const cut = CUTS[weight];
  return movePoints(tracePixels(quarters, 2 * baseline), ({ x, y }) => ({
    x: (x >> 1) + (x & 1) * cut.x - origin,
    y: (y >> 1) + (y & 1) * cut.y,
  }));
}
