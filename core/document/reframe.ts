import { type Bitmap, type Point, type Size, blankBitmap } from '../bitmap';

/** A copy in a frame of another size, moved by `offset`. What falls outside is dropped. */
export function reframe(bitmap: Bitmap, size: Size, offset: Point): Bitmap {
  const framed = blankBitmap(size);
  const left = Math.max(0, -offset.x);
  const right = Math.min(bitmap.width, size.width - offset.x);
  const bottom = Math.min(bitmap.height, size.height - offset.y);
  for (let y = Math.max(0, -offset.y); y < bottom; y++) {
    for (let x = left; x < right; x++) {
      framed.data[(y + offset.y) * size.width + x + offset.x] = bitmap.data[y * bitmap.width + x];
    }
  }
  return framed;
}
