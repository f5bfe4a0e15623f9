// Loose pixels, which can be moved and measured before they are put into a cell.
import { type Bitmap, type Point, type Size, INK, blankBitmap, contains } from '../bitmap';

export type Ink = readonly Point[];

/** `right` and `bottom` are exclusive. */
export interface Extent extends Size {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function inkOf({ width, data }: Bitmap): Ink {
  const ink: Point[] = [];
  data.forEach((pixel, i) => {
    if (pixel === INK) ink.push({ x: i % width, y: Math.floor(i / width) });
  });
  return ink;
}

/** Ink outside the cell is lost. */
export function bitmapOf(size: Size, ink: Ink): Bitmap {
  const bitmap = blankBitmap(size);
  for (const point of ink) {
    if (contains(size, point)) bitmap.data[point.y * size.width + point.x] = INK;
  }
  return bitmap;
}

export function bitmapWhere(size: Size, isInk: (x: number, y: number) => boolean): Bitmap {
  const bitmap = blankBitmap(size);
  for (let y = 0; y < size.height; y++) {
    for (let x = 0; x < size.width; x++) if (isInk(x, y)) bitmap.data[y * size.width + x] = INK;
  }
  return bitmap;
}

/** The ink must not be empty. */
export function extentOf(ink: Ink): Extent {
  const xs = ink.map(({ x }) => x);
  const ys = ink.map(({ y }) => y);
  const [left, right] = [Math.min(...xs), Math.max(...xs) + 1];
  const [top, bottom] = [Math.min(...ys), Math.max(...ys) + 1];
  return { left, top, right, bottom, width: right - left, height: bottom - top };
}

export function movedTo(ink: Ink, left: number, top: number): Ink {
  const from = extentOf(ink);
  return ink.map(({ x, y }) => ({ x: x + left - from.left, y: y + top - from.top }));
}

/** The ink above and below the first empty row, as the dot and stem of an i. */
export function splitAtGap(ink: Ink): { above: Ink; below: Ink } | undefined {
  const rows = new Set(ink.map(({ y }) => y));
  let gap = Math.min(...rows);
  while (rows.has(gap)) gap++;
  const below = ink.filter(({ y }) => y > gap);
  return below.length > 0 ? { above: ink.filter(({ y }) => y < gap), below } : undefined;
}

/**
 * One row shorter, with the bottom where it was. The row that goes is the one most like its
 * neighbours, so that stems shrink while bars and curves stay.
 */
export function shortened(ink: Ink): Ink {
  const { top, bottom, height } = extentOf(ink);
  if (height < 3) return ink;
  const row = (y: number): number[] => ink.filter((point) => point.y === y).map(({ x }) => x);
  const difference = (a: number[], b: number[]): number =>
    a.length + b.length - 2 * a.filter((x) => b.includes(x)).length;
  let best = { y: top + 1, cost: Infinity };
  for (let y = top + 1; y < bottom - 1; y++) {
    const changes = [difference(row(y), row(y - 1)), difference(row(y), row(y + 1))];
    const cost = 1000 * Math.min(...changes) + Math.max(...changes);
    if (cost <= best.cost) best = { y, cost };
  }
  return ink.filter(({ y }) => y !== best.y).map(({ x, y }) => ({ x, y: y < best.y ? y + 1 : y }));
}

/** The most strokes that one column crosses: three in an E. */
export function barCount(ink: Ink): number {
  const isInk = new Set(ink.map(({ x, y }) => `${x} ${y}`));
  const starts = ink.filter(({ x, y }) => !isInk.has(`${x} ${y - 1}`)).map(({ x }) => x);
  return Math.max(...starts.map((x) => starts.filter((other) => other === x).length));
}

/** One column narrower, with the left edge where it was. */
export function narrowed(ink: Ink): Ink {
  const turned = shortened(ink.map(({ x, y }) => ({ x: y, y: -x })));
  return turned.map(({ x, y }) => ({ x: Math.abs(y), y: x }));
}
