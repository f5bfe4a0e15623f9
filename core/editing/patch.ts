import { type Bitmap, type Point, type Size, BACKGROUND, blankBitmap } from '../bitmap';

export interface Rect extends Point, Size {}

/** Pixels with a place of their own, which may reach past the cell that they came from. */
export interface Patch extends Rect, Bitmap {}

/** Both corners are inside it. */
export function rectBetween(a: Point, b: Point): Rect {
  return {
    x: Math.min(a.x, b.x),
    y: Math.min(a.y, b.y),
    width: Math.abs(a.x - b.x) + 1,
    height: Math.abs(a.y - b.y) + 1,
  };
}

export function rectHolds(rect: Rect, { x, y }: Point): boolean {
  return x >= rect.x && y >= rect.y && x < rect.x + rect.width && y < rect.y + rect.height;
}

export function nearestInside({ width, height }: Size, { x, y }: Point): Point {
  return { x: Math.max(0, Math.min(width - 1, x)), y: Math.max(0, Math.min(height - 1, y)) };
}

/** Background, outside the patch. */
export function pixelOf(patch: Patch, x: number, y: number): number {
  return rectHolds(patch, { x, y })
    ? patch.data[(y - patch.y) * patch.width + x - patch.x]
    : BACKGROUND;
}

export function buildPatch(rect: Rect, pixelAt: (x: number, y: number) => number): Patch {
  const { width, height, data } = blankBitmap(rect);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) data[y * width + x] = pixelAt(rect.x + x, rect.y + y);
  return { x: rect.x, y: rect.y, width, height, data };
}

export function cropPatch(patch: Patch, rect: Rect): Patch {
  return buildPatch(rect, (x, y) => pixelOf(patch, x, y));
}

/** Without its blank margins. A blank patch becomes one of no size. */
export function trimPatch(patch: Patch): Patch {
  let [left, top, right, bottom] = [patch.width, patch.height, 0, 0];
  patch.data.forEach((pixel, index) => {
    if (pixel === BACKGROUND) return;
    const x = index % patch.width;
    const y = Math.floor(index / patch.width);
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + 1);
    bottom = y + 1;
  });
  if (right === 0) return cropPatch(patch, { x: 0, y: 0, width: 0, height: 0 });
  const size = { width: right - left, height: bottom - top };
  return cropPatch(patch, { x: patch.x + left, y: patch.y + top, ...size });
}

export function inkOf(bitmap: Bitmap): Patch {
  return trimPatch({ ...bitmap, x: 0, y: 0 });
}
