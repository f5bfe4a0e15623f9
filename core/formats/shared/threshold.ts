import { type Bitmap, INK, blankBitmap } from '../../bitmap';

/** `level` is the least coverage, from 1 to 255, that is ink. */
export function thresholded({ width, height, data }: Bitmap, level: number): Bitmap {
  const bitmap = blankBitmap({ width, height });
  for (let i = 0; i < data.length; i++) if (data[i] >= level) bitmap.data[i] = INK;
  return bitmap;
}

/** As `thresholded`, but a stroke too thin to reach the level keeps its darkest pixels. */
export function thresholdedKeepingStems(coverage: Bitmap, level: number): Bitmap {
  const { width, height, data } = coverage;
  const at = (x: number, y: number): number =>
    x < 0 || y < 0 || x >= width || y >= height ? 0 : data[y * width + x];

  /** Whether a thin stroke peaks at this pixel when crossed in the direction (dx, dy). */
  const isRidge = (x: number, y: number, dx: number, dy: number): boolean => {
    const across = (steps: number): number => at(x + steps * dx, y + steps * dy);
    const [before, peak, after] = [across(-1), across(0), across(1)];
    if (peak <= before || peak < after || peak + Math.max(before, after) < level / 3) return false;
    const isNarrow =
      Math.min(before, across(-2)) < peak / 2 && Math.min(after, across(2)) < peak / 2;
    // Where a curve only grazes the next row, inking that row would add a pimple.
    const ends = [at(x - dy, y - dx), at(x + dy, y + dx)];
    return isNarrow && !(Math.max(...ends) >= level && Math.min(...ends) === 0);
  };

  const bitmap = thresholded(coverage, level);
  for (let i = 0; i < data.length; i++) {
    if (data[i] === 0 || data[i] >= level) continue;
    const [x, y] = [i % width, Math.floor(i / width)];
    if (isRidge(x, y, 1, 0) || isRidge(x, y, 0, 1)) bitmap.data[i] = INK;
  }
  return bitmap;
}
