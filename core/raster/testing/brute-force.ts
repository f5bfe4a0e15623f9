// Slow, plain calculations on a bitmap's squares. They share no code with outlines or rasterisers.
import { type Bitmap, INK } from '../../bitmap';

/** The area of ink in a square, all in the bitmap's pixels. */
export function inkArea(bitmap: Bitmap, left: number, top: number, side: number): number {
  const overlap = (start: number, pixel: number): number =>
    Math.max(0, Math.min(start + side, pixel + 1) - Math.max(start, pixel));
  let area = 0;
  for (let y = Math.floor(top); y < top + side; y++) {
    for (let x = Math.floor(left); x < left + side; x++) {
      if (isInk(bitmap, x, y)) area += overlap(left, x) * overlap(top, y);
    }
  }
  return area;
}

/** To the nearest square of the other colour; positive outside the ink. */
export function signedDistance(bitmap: Bitmap, pointX: number, pointY: number): number {
  const isInside = isInk(bitmap, Math.floor(pointX), Math.floor(pointY));
  let nearest = Infinity;
  for (let y = -1; y <= bitmap.height; y++) {
    for (let x = -1; x <= bitmap.width; x++) {
      if (isInk(bitmap, x, y) === isInside) continue;
      const gapX = Math.max(x - pointX, 0, pointX - x - 1);
      const gapY = Math.max(y - pointY, 0, pointY - y - 1);
      nearest = Math.min(nearest, Math.sqrt(gapX * gapX + gapY * gapY));
    }
  }
  return isInside ? -nearest : nearest;
}

function isInk({ width, height, data }: Bitmap, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < width && y < height && data[y * width + x] === INK;
}
