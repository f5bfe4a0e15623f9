import { type RgbaImage, BACKGROUND, isStray, sameSize } from '../bitmap';
import { BACKGROUND_COLORS, tintPixel } from './colors';
import { cellOffset, decodeSheet } from './decode';
import { type Cell, type Sheet, cellAt, cellCount, sameCell } from './sheet';

/**
 * Draws a sheet. Given the image that it was read from, repaints only what differs, so that other
 * cells and leftover pixels keep their exact colours; returns that very image if nothing does.
 */
export function encodeSheet(sheet: Sheet, original?: RgbaImage): RgbaImage {
  const { fileName, firstCodePoint, cellSize } = sheet;
  const decoded = original && decodeSheet(original, fileName, firstCodePoint, cellSize);
  const before = decoded?.columns === sheet.columns ? decoded : undefined;
  const image = original && before ? withCellRows(original, before, sheet.rows) : blankImage(sheet);
  let changed = !original || !before || !sameSize(original, image);
  for (let index = 0; index < cellCount(sheet); index++) {
    const codePoint = firstCodePoint + index;
    const cell = cellAt(sheet, codePoint);
    const old = before && index < cellCount(before) ? cellAt(before, codePoint) : undefined;
    if (old && sameCell(old, cell)) continue;
    const offset = cellOffset(sheet, image, index);
    if (old) paintCell(image, offset, cell, old);
    else paintNewCell(image, offset, cell);
    changed = true;
  }
  return changed || !original ? image : original;
}

function opaqueBlack(width: number, height: number): RgbaImage {
  const data = new Uint8Array(width * height * 4);
  for (let alpha = 3; alpha < data.length; alpha += 4) data[alpha] = 255;
  return { width, height, data };
}

function blankImage({ columns, rows, cellSize }: Sheet): RgbaImage {
  return opaqueBlack(columns * cellSize.width, rows * cellSize.height);
}

/** A copy with another number of cell rows; leftover pixel rows stay at the bottom. */
function withCellRows(image: RgbaImage, sheet: Sheet, rows: number): RgbaImage {
  const cellRowBytes = image.width * sheet.cellSize.height * 4;
  const resized = opaqueBlack(
    image.width,
    image.height + (rows - sheet.rows) * sheet.cellSize.height,
  );
  resized.data.set(image.data.subarray(0, Math.min(rows, sheet.rows) * cellRowBytes));
  resized.data.set(image.data.subarray(sheet.rows * cellRowBytes), rows * cellRowBytes);
  return resized;
}

/** Onto opaque black. Every cell of an imported font comes this way. */
function paintNewCell(image: RgbaImage, offset: number, { bitmap, marker }: Cell): void {
  const { width, height, data } = bitmap;
  const [red, green, blue] = BACKGROUND_COLORS[marker];
  const rgba = image.data;
  for (let y = 0, i = 0; y < height; y++) {
    for (let x = 0, at = offset + y * image.width * 4; x < width; x++, at += 4) {
      const pixel = data[i++];
      rgba[at] = pixel === BACKGROUND ? red : pixel;
      rgba[at + 1] = pixel === BACKGROUND ? green : pixel;
      rgba[at + 2] = pixel === BACKGROUND ? blue : pixel;
    }
  }
  if (marker !== 'none' && !data.includes(BACKGROUND)) rgba.set(tintPixel(data[0], marker), offset);
}

function paintCell(image: RgbaImage, offset: number, cell: Cell, old: Cell): void {
  const { width, data } = cell.bitmap;
  const offsetOf = (i: number): number =>
    offset + (Math.floor(i / width) * image.width + (i % width)) * 4;
  const paint = (i: number, color: readonly number[], alpha = 255): void => {
    image.data.set(color, offsetOf(i));
    image.data[offsetOf(i) + 3] = alpha;
  };
  // Erased ink left as opaque black in a transparent cell would look like a dark drawing.
  const isTransparent =
    cell.marker === 'none' && data.some((_, i) => image.data[offsetOf(i) + 3] === 0);
  // Where a marker is involved all pixels are painted: what remained might read as another marker.
  const kept = old.marker === 'none' && cell.marker === 'none' ? old.bitmap.data : undefined;
  data.forEach((pixel, i) => {
    if (kept?.[i] === pixel && !isStray(pixel)) return;
    if (pixel === BACKGROUND) paint(i, BACKGROUND_COLORS[cell.marker], isTransparent ? 0 : 255);
    else paint(i, [pixel, pixel, pixel]);
  });
  if (cell.marker !== 'none' && !data.includes(BACKGROUND))
    paint(0, tintPixel(data[0], cell.marker));
}
