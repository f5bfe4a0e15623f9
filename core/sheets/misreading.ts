import { type RgbaImage, BACKGROUND, INK, isStray } from '../bitmap';
import { markerOfColor, readPixel } from './colors';
import { cellOffset, decodeSheet } from './decode';
import { type Misreading, type Sheet, NEW_SHEET_COLUMNS, cellCount } from './sheet';

/** Fewer ink edges than this are too little drawing to call a sheet enlarged. */
const MIN_ENLARGED_EDGES = 8;
/** At the usual width or less, a few chunky glyphs are likelier than an enlargement. */
const MIN_ENLARGED_EDGES_WHEN_NARROW = 64;
/** Paper is often a shade off white. */
const PAPER_MIN = 224;

function isBlockElement(codePoint: number): boolean {
  return (
    (codePoint >= 0x2580 && codePoint <= 0x25ff) || (codePoint >= 0x1fb00 && codePoint <= 0x1fbff)
  );
}

/** Lines, blocks, shapes and Braille are rightly chunky, so they are no evidence of enlargement. */
function isChunkyByDesign(codePoint: number): boolean {
  return (
    isBlockElement(codePoint) ||
    (codePoint >= 0x2500 && codePoint <= 0x257f) ||
    (codePoint >= 0x2800 && codePoint <= 0x28ff)
  );
}

export function detectMisreading(image: RgbaImage, sheet: Sheet): Misreading | undefined {
  const factor = enlargement(image, sheet);
  return factor > 1 ? { cause: 'enlarged', factor } : detectDarkInk(image, sheet);
}

/** The sheet as its author meant it. */
export function convertSheet(image: RgbaImage, sheet: Sheet): Sheet {
  const { misreading, fileName, firstCodePoint, cellSize } = sheet;
  if (!misreading) return sheet;
  if (misreading.cause !== 'enlarged') {
    return decodeSheet(invertOverWhite(image), fileName, firstCodePoint, cellSize);
  }
  const reduced = reduce(image, misreading.factor);
  const decoded = decodeSheet(reduced, fileName, firstCodePoint, cellSize);
  const darkInk = detectDarkInk(reduced, decoded);
  return darkInk ? convertSheet(reduced, { ...decoded, misreading: darkInk }) : decoded;
}

/** Lets the drawn cells vote: in a sheet as we read it, most of a drawn cell is background. */
function detectDarkInk(image: RgbaImage, sheet: Sheet): Misreading | undefined {
  const { width, height } = sheet.cellSize;
  const area = width * height;
  let onWhiteVotes = 0;
  let onTransparentVotes = 0;
  let plainVotes = 0;
  const count = cellCount(sheet);
  for (let index = 0; index < count && plainVotes * 2 < count; index++) {
    if (sheet.markers[index] !== 0) continue;
    let inkCount = 0;
    for (let i = index * area; i < (index + 1) * area; i++)
      if (sheet.pixels[i] >= PAPER_MIN) inkCount++;
    if (inkCount > 0 && isBlockElement(sheet.firstCodePoint + index)) continue;
    if (inkCount > area * 0.6) onWhiteVotes++;
    else if (inkCount > 0) plainVotes++;
    else if (isDarkOnTransparent(image, sheet, index)) onTransparentVotes++;
  }
  if (onWhiteVotes >= 2 && onWhiteVotes > plainVotes * 3) return { cause: 'darkOnWhite' };
  return onTransparentVotes > plainVotes ? { cause: 'darkOnTransparent' } : undefined;
}

function isDarkOnTransparent(image: RgbaImage, sheet: Sheet, index: number): boolean {
  const { width, height } = sheet.cellSize;
  const offset = cellOffset(sheet, image, index);
  let darkCount = 0;
  let transparentCount = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0, at = offset + y * image.width * 4; x < width; x++, at += 4) {
      if (image.data[at + 3] === 0) transparentCount++;
      else if (readPixel(image.data, at) < 128) darkCount++;
    }
  }
  return darkCount > 0 && transparentCount > 0;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The side of the squares that the image is made of, or 1. A plain sheet is told at its first glyph. */
function enlargement(image: RgbaImage, sheet: Sheet): number {
  const { width, height, data } = image;
  const { cellSize, columns } = sheet;
  const shade = (x: number, y: number): number => {
    const at = (y * width + x) * 4;
    return data[at + 3] === 0 ? -1 : readPixel(data, at);
  };
  let factor = greatestCommonDivisor(width, height);
  let edgeCount = 0;
  for (let y = 0; y < height && factor > 1; y++) {
    for (let x = 0; x < width; x++) {
      const here = shade(x, y);
      if (y > 0 && here !== shade(x, y - 1)) factor = greatestCommonDivisor(factor, y);
      if (x === 0 || here === shade(x - 1, y)) continue;
      factor = greatestCommonDivisor(factor, x);
      const index = Math.floor(y / cellSize.height) * columns + Math.floor(x / cellSize.width);
      const isEvidence =
        columns > NEW_SHEET_COLUMNS || !isChunkyByDesign(sheet.firstCodePoint + index);
      // Edges between whole cells of colour, as in a sheet of markers, prove nothing.
      if (isEvidence && [here, shade(x - 1, y)].every((side) => side < 0 || !isStray(side)))
        edgeCount++;
    }
  }
  const holdsCell = width / factor >= cellSize.width && height / factor >= cellSize.height;
  const isNarrow = columns <= NEW_SHEET_COLUMNS;
  const isWholeCells = factor % cellSize.width === 0 && isNarrow;
  const minEdges = isNarrow ? MIN_ENLARGED_EDGES_WHEN_NARROW : MIN_ENLARGED_EDGES;
  return holdsCell && !isWholeCells && edgeCount / factor >= minEdges ? factor : 1;
}

function reduce(image: RgbaImage, factor: number): RgbaImage {
  const width = image.width / factor;
  const height = image.height / factor;
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const from = (y * image.width + x) * factor * 4;
      data.set(image.data.subarray(from, from + 4), (y * width + x) * 4);
    }
  }
  return { width, height, data };
}

/** Dark becomes ink, light and transparent become background, and markers stay. */
function invertOverWhite(image: RgbaImage): RgbaImage {
  const data = new Uint8Array(image.data);
  for (let at = 0; at < data.length; at += 4) {
    const isVisible = data[at + 3] >= 128;
    if (isVisible && markerOfColor(data[at], data[at + 1], data[at + 2]) !== 'none') continue;
    data.fill(isVisible && readPixel(data, at) < 128 ? INK : BACKGROUND, at, at + 3);
    data[at + 3] = 255;
  }
  return { ...image, data };
}
