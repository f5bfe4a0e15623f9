import { type Bitmap, type Point, type Size, INK, blankBitmap, contains } from '../bitmap';
import type { FontDocument } from '../document/document';
import type { CellAddress } from '../document/change';
import { type Marker, mendStrays } from '../sheets/sheet';

/** One drawing on the clipboard. Its bitmap may be of any size. */
export interface Clip {
  readonly bitmap: Bitmap;
  /** Where it came from, if that is known. */
  readonly codePoint?: number;
  readonly marker?: Marker;
  /** Null is the cell's advance. Absent leaves the target's alone. */
  readonly advance?: number | null;
}

/** A lone glyph is a bare drawing unless there is a marker or spacing to carry with it. */
export function clipsOf(font: FontDocument, addresses: readonly CellAddress[]): Clip[] {
  const { advances } = font.spacing;
  return addresses.flatMap((address): Clip[] => {
    const cell = font.cell(address);
    if (!cell) return [];
    const { codePoint } = address;
    const bitmap = mendStrays(cell.bitmap);
    const isBare =
      addresses.length === 1 && cell.marker === 'none' && Object.keys(advances).length === 0;
    const advance = advances[codePoint] ?? null;
    return [isBare ? { bitmap } : { bitmap, codePoint, marker: cell.marker, advance }];
  });
}

export function fitsIn(size: Size, room: Size): boolean {
  return size.width <= room.width && size.height <= room.height;
}

export function countInk({ data }: Bitmap): number {
  let count = 0;
  for (let i = 0; i < data.length; i++) if (data[i] === INK) count++;
  return count;
}

/** The smallest box around the ink; empty if there is none. */
export function inkBox({ width, height, data }: Bitmap): Point & Size {
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (data[y * width + x] !== INK) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x + 1);
      bottom = y + 1;
    }
  }
  if (right === 0) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: left, y: top, width: right - left, height: bottom - top };
}

/** A bitmap read from `source`, starting at `from` and `step` pixels apart. Outside it is blank. */
export function sample(source: Bitmap, size: Size, from: Point, step = { x: 1, y: 1 }): Bitmap {
  const bitmap = blankBitmap(size);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) {
      const at = { x: Math.floor(from.x + x * step.x), y: Math.floor(from.y + y * step.y) };
      if (!contains(source, at)) continue;
      bitmap.data[y * size.width + x] = source.data[at.y * source.width + at.x];
    }
  }
  return bitmap;
}

/** At the cell's top left, giving up blank margin before any ink. */
export function fitToCell(bitmap: Bitmap, cellSize: Size): Bitmap {
  const box = inkBox(bitmap);
  return sample(bitmap, cellSize, {
    x: Math.max(0, Math.min(box.x, box.x + box.width - cellSize.width)),
    y: Math.max(0, Math.min(box.y, box.y + box.height - cellSize.height)),
  });
}
