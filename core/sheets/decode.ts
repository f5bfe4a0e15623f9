import { type RgbaImage, type Size, BACKGROUND, INK } from '../bitmap';
import { markerOfColor, readPixel, untintPixel } from './colors';
import { type Marker, type Sheet, MARKERS, createSheet } from './sheet';

/** Where a cell's top-left pixel lies in the sheet's RGBA bytes. */
export function cellOffset(sheet: Sheet, image: Size, index: number): number {
  const left = (index % sheet.columns) * sheet.cellSize.width;
  const top = Math.floor(index / sheet.columns) * sheet.cellSize.height;
  return (top * image.width + left) * 4;
}

export function decodeSheet(
  image: RgbaImage,
  fileName: string,
  firstCodePoint: number,
  cellSize: Size,
): Sheet {
  const { width, height } = cellSize;
  const columns = Math.floor(image.width / width);
  const rows = Math.floor(image.height / height);
  const sheet = { ...createSheet(firstCodePoint, rows, cellSize, 'none', columns), fileName };
  for (let index = 0; index < columns * rows; index++) {
    const offset = cellOffset(sheet, image, index);
    const start = index * width * height;
    const filling = fillingMarker(image, offset, cellSize);
    if (filling !== 'none') {
      sheet.markers[index] = MARKERS.indexOf(filling);
    } else if (readCellPixels(image, offset, cellSize, sheet.pixels, start)) {
      const pixels = sheet.pixels.subarray(start, start + width * height);
      sheet.markers[index] = MARKERS.indexOf(takeMarker(image, offset, width, pixels));
    }
  }
  return sheet;
}

/** A short cut for the usual skipped cell: one opaque marker colour throughout. */
function fillingMarker(image: RgbaImage, offset: number, { width, height }: Size): Marker {
  const rgba = image.data;
  const red = rgba[offset];
  const green = rgba[offset + 1];
  const blue = rgba[offset + 2];
  // A cell of one pixel may be tinted ink.
  if ((red === green && green === blue) || width * height === 1) return 'none';
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = offset + y * image.width * 4; x < width; x++, at += 4) {
      const isSame = rgba[at] === red && rgba[at + 1] === green && rgba[at + 2] === blue;
      if (!isSame || rgba[at + 3] !== 255) return 'none';
    }
  }
  return markerOfColor(red, green, blue);
}

/** Returns whether the cell holds any colour besides background and ink. */
function readCellPixels(
  image: RgbaImage,
  offset: number,
  { width, height }: Size,
  pixels: Uint8Array,
  start: number,
): boolean {
  const rgba = image.data;
  let colored = false;
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = offset + y * image.width * 4; x < width; x++, at += 4) {
      const pixel = readPixel(rgba, at);
      pixels[start++] = pixel;
      if (pixel !== BACKGROUND && pixel !== INK) colored = true;
    }
  }
  return colored;
}

/**
 * Decides whether a cell's colours are a marker, and if so turns them into background. A fleck of
 * marker colour in a drawn cell stays a stray pixel, so that the glyph is not dropped in silence.
 */
function takeMarker(image: RgbaImage, offset: number, width: number, pixels: Uint8Array): Marker {
  const rgba = image.data;
  const markerAt = (i: number): Marker => {
    const at = offset + (Math.floor(i / width) * image.width + (i % width)) * 4;
    return markerOfColor(rgba[at], rgba[at + 1], rgba[at + 2]);
  };
  const counts: Record<Marker, number> = { none: 0, red: 0, green: 0, blue: 0 };
  let backgroundCount = 0;
  let inkCount = 0;
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] === BACKGROUND) backgroundCount++;
    else if (pixels[i] === INK) inkCount++;
    else counts[markerAt(i)]++;
  }
  const marker = (['red', 'green', 'blue'] as const).reduce((a, b) =>
    counts[b] > counts[a] ? b : a,
  );
  if (counts[marker] === 0) return 'none';
  // A bucket fill leaves a letter's counters black, so the colour need not cover the background.
  if (inkCount > 0 && counts[marker] * 3 < backgroundCount) return 'none';
  for (let i = 0; i < pixels.length; i++) {
    if (pixels[i] !== INK && markerAt(i) !== 'none') pixels[i] = BACKGROUND;
  }
  if (backgroundCount === 0 && counts[marker] === 1) {
    pixels[0] = untintPixel(rgba.subarray(offset, offset + 3), marker) ?? pixels[0];
  }
  return marker;
}
