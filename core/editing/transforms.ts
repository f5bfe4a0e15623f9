import { BACKGROUND, INK } from '../bitmap';
import { type Patch, buildPatch, pixelOf } from './patch';

/** A slant leans one pixel in this many rows: 14 degrees. */
const SLANT_ROWS = 4;

export function movePatch(patch: Patch, right: number, down: number): Patch {
  return { ...patch, x: patch.x + right, y: patch.y + down };
}

/** `axis` is a multiple of a half. */
export function flipAcross(patch: Patch, axis = patch.x + patch.width / 2): Patch {
  const rect = { ...patch, x: 2 * axis - patch.x - patch.width };
  return buildPatch(rect, (x, y) => pixelOf(patch, 2 * axis - 1 - x, y));
}

export function flipDown(patch: Patch, axis = patch.y + patch.height / 2): Patch {
  const rect = { ...patch, y: 2 * axis - patch.y - patch.height };
  return buildPatch(rect, (x, y) => pixelOf(patch, x, 2 * axis - 1 - y));
}

/** A quarter turn about the middle, rounded so that two turns end in the same box. */
export function rotatePatch(patch: Patch, isClockwise: boolean): Patch {
  const { width, height } = patch;
  const shift = Math.trunc((width - height) / 2);
  const rect = { x: patch.x + shift, y: patch.y - shift, width: height, height: width };
  return buildPatch(rect, (x, y) => {
    const [column, row] = [x - rect.x, y - rect.y];
    return isClockwise
      ? patch.data[(height - 1 - column) * width + row]
      : patch.data[column * width + width - 1 - row];
  });
}

export function invertPatch(patch: Patch): Patch {
  return { ...patch, data: patch.data.map((pixel) => INK - pixel) };
}

/** Thickens strokes to the right, but leaves gaps of one pixel open, so that an m stays an m. */
export function emboldenPatch(patch: Patch): Patch {
  return buildPatch({ ...patch, width: patch.width + 1 }, (x, y) => {
    const grows = pixelOf(patch, x - 1, y) === INK && pixelOf(patch, x + 1, y) === BACKGROUND;
    return grows ? INK : pixelOf(patch, x, y);
  });
}

/** Counts rows from the baseline, so that all glyphs step at the same heights. */
export function slantPatch(patch: Patch, baseline: number): Patch {
  const shiftAt = (y: number): number => Math.floor((baseline - 1 - y) / SLANT_ROWS);
  const least = shiftAt(patch.y + patch.height - 1);
  const rect = { ...patch, x: patch.x + least, width: patch.width + shiftAt(patch.y) - least };
  return buildPatch(rect, (x, y) => pixelOf(patch, x - shiftAt(y), y));
}
