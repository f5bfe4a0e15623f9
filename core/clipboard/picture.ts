// Glyphs as a picture: written as a sheet is, and read from whatever a paint program copies.
import { type Bitmap, type RgbaImage, type Size, BACKGROUND, INK, blankBitmap } from '../bitmap';
import { BACKGROUND_COLORS, markerOfColor } from '../sheets/colors';
import { type Marker, NEW_SHEET_COLUMNS } from '../sheets/sheet';
import { type Clip, countInk, fitsIn, inkBox, sample } from './clip';

/** A canvas cannot be much taller. */
const MAX_PICTURE_HEIGHT_PX = 16_384;
/** Levels closer than this are shades of one colour. */
const MIN_CONTRAST = 48;
/** A picture with more levels is a photograph or a screenshot, and is not cut into cells. */
const MAX_SHEET_LEVELS = 64;
/** How much of its ink a blurred or unevenly enlarged glyph may have out of place. */
const MAX_BLUR_SHARE = 0.3;
const MAX_LEFTOVER_PX = 2;

/** The clips are of one size. Cells that fill out the last row are transparent. */
export function writePicture(clips: readonly Clip[]): RgbaImage {
  const cell = clips[0].bitmap;
  const maxRows = Math.floor(MAX_PICTURE_HEIGHT_PX / cell.height);
  const columns = Math.min(
    clips.length,
    Math.max(NEW_SHEET_COLUMNS, Math.ceil(clips.length / maxRows)),
  );
  const width = columns * cell.width;
  const height = Math.ceil(clips.length / columns) * cell.height;
  const data = new Uint8Array(width * height * 4);
  clips.forEach(({ bitmap, marker = 'none' }, index) => {
    const corner =
      Math.floor(index / columns) * cell.height * width + (index % columns) * cell.width;
    bitmap.data.forEach((pixel, i) => {
      const at = (corner + Math.floor(i / cell.width) * width + (i % cell.width)) * 4;
      data.fill(255, at, at + 4);
      if (pixel !== INK) data.set(BACKGROUND_COLORS[marker], at);
    });
  });
  return { width, height, data };
}

/** Each pixel's brightness, or -1 where it is transparent. */
function levelsOf({ width, height, data }: RgbaImage): Int16Array {
  const levels = new Int16Array(width * height);
  for (let i = 0, at = 0; i < levels.length; i++, at += 4)
    levels[i] =
      data[at + 3] < 128 ? -1 : (data[at] * 77 + data[at + 1] * 150 + data[at + 2] * 29) >> 8;
  return levels;
}

function findInk(size: Size, levels: Int16Array, shades: readonly number[]): Bitmap {
  const [darkest, lightest] = [Math.min(...shades), Math.max(...shades)];
  const middle = (darkest + lightest) / 2;
  const count = (test: (level: number) => boolean): number =>
    levels.reduce((sum, level) => sum + Number(test(level)), 0);
  let isInk = (level: number): boolean => level > middle;
  if (lightest - darkest < MIN_CONTRAST) {
    const floor = levels.includes(-1) ? 0 : 128;
    isInk = (level) => level >= floor;
  } else if (count(isInk) > count((level) => level <= middle)) {
    isInk = (level) => level >= 0 && level <= middle;
  }
  const bitmap = blankBitmap(size);
  levels.forEach((level, i) => (bitmap.data[i] = isInk(level) ? INK : BACKGROUND));
  return bitmap;
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}

/** The side of the squares that the ink is made of; 0 if there is no ink. */
function squareSide(bitmap: Bitmap): number {
  const { width, data } = bitmap;
  const box = inkBox(bitmap);
  let side = commonDivisor(box.width, box.height);
  for (let y = 0; y < box.height && side > 1; y++) {
    for (let x = 0; x < box.width; x++) {
      const at = (box.y + y) * width + box.x + x;
      if (x > 0 && data[at] !== data[at - 1]) side = commonDivisor(side, x);
      if (y > 0 && data[at] !== data[at - width]) side = commonDivisor(side, y);
    }
  }
  return side;
}

/** The picture as one cell, if it has the cell's shape and little is lost by that. */
function asBlurredCell(bitmap: Bitmap, cell: Size): Bitmap | undefined {
  const step = { x: bitmap.width / cell.width, y: bitmap.height / cell.height };
  if (step.x < 2.5 || Math.abs(step.x / step.y - 1) > 0.05) return undefined;
  const reduced = sample(bitmap, cell, { x: step.x / 2, y: step.y / 2 }, step);
  const back = { x: 1 / step.x, y: 1 / step.y };
  const enlarged = sample(reduced, bitmap, { x: back.x / 2, y: back.y / 2 }, back);
  const wrongCount = bitmap.data.reduce(
    (sum, pixel, i) => sum + Number(pixel !== enlarged.data[i]),
    0,
  );
  return wrongCount <= countInk(bitmap) * MAX_BLUR_SHARE ? reduced : undefined;
}

function undoEnlargement(bitmap: Bitmap, cell: Size): Bitmap {
  if (fitsIn(bitmap, cell)) return bitmap;
  const { width, height } = bitmap;
  const box = inkBox(bitmap);
  const side = squareSide(bitmap);
  const reduce = (factor: number): Bitmap => {
    const from = { x: box.x % factor, y: box.y % factor };
    const size = {
      width: Math.ceil((width - from.x) / factor),
      height: Math.ceil((height - from.y) / factor),
    };
    return sample(bitmap, size, from, { x: factor, y: factor });
  };
  const isWholeCells = width % cell.width === 0 && height % cell.height === 0;
  if (isWholeCells) {
    const factor = [box.x, box.y, width / cell.width, height / cell.height].reduce(
      commonDivisor,
      side,
    );
    if (factor > 1) return reduce(factor);
  }
  const blurred = asBlurredCell(bitmap, cell);
  if (blurred) return blurred;
  // A screenshot has margins of any width. Chunky cells side by side are not one.
  const isSheet = isWholeCells && side <= 2;
  return side > 1 && !isSheet ? reduce(side) : bitmap;
}

function cellCorners(size: Size, cell: Size): { x: number; y: number }[] {
  const columns = Math.floor(size.width / cell.width);
  return Array.from({ length: columns * Math.floor(size.height / cell.height) }, (_, index) => ({
    x: (index % columns) * cell.width,
    y: Math.floor(index / columns) * cell.height,
  }));
}

function isGridOfCells(size: Size, cell: Size): boolean {
  return (
    fitsIn(cell, size) &&
    size.width % cell.width <= MAX_LEFTOVER_PX &&
    size.height % cell.height <= MAX_LEFTOVER_PX
  );
}

/** Part of a sheet with marked cells, whose colours must not be taken for ink. */
function readMarkedSheet(image: RgbaImage, levels: Int16Array, cell: Size): Clip[] | undefined {
  const { width, data } = image;
  const clips: Clip[] = [];
  for (const corner of cellCorners(image, cell)) {
    const bitmap = blankBitmap(cell);
    const papers = new Set<Marker>();
    for (let i = 0; i < bitmap.data.length; i++) {
      const at = (corner.y + Math.floor(i / cell.width)) * width + corner.x + (i % cell.width);
      const marker = markerOfColor(data[at * 4], data[at * 4 + 1], data[at * 4 + 2]);
      if (levels[at] >= 251) bitmap.data[i] = INK;
      else if (levels[at] <= 4) papers.add('none');
      else if (marker === 'none') return undefined;
      else papers.add(marker);
    }
    const [marker = 'none'] = papers;
    // A colour beside black, or a little of it on white, is coloured ink.
    if (papers.size > 1 || (marker !== 'none' && countInk(bitmap) * 2 > bitmap.data.length))
      return undefined;
    clips.push({ bitmap, marker });
  }
  const markedCount = clips.filter(({ marker }) => marker !== 'none').length;
  const inkCount = clips.reduce((sum, clip) => sum + countInk(clip.bitmap), 0);
  // Enlarged far enough, a coloured drawing is made of whole cells of colour too.
  const isDrawing = inkCount === 0 ? markedCount < clips.length : inkCount * 2 > levels.length;
  return markedCount > 0 && !isDrawing ? clips : undefined;
}

/** The glyphs in a picture: its cells if it is a whole number of them, else one drawing. */
export function readPicture(image: RgbaImage, cell: Size): Clip[] {
  const levels = levelsOf(image);
  const shades = [...new Set(levels)].filter((level) => level >= 0);
  const marked = isGridOfCells(image, cell) ? readMarkedSheet(image, levels, cell) : undefined;
  const bitmap = undoEnlargement(findInk(image, levels, shades), cell);
  const hasLeftover = bitmap.width % cell.width > 0 || bitmap.height % cell.height > 0;
  const isLoneGlyph = hasLeftover && fitsIn(inkBox(bitmap), cell);
  const canCut = !isLoneGlyph && isGridOfCells(bitmap, cell) && shades.length <= MAX_SHEET_LEVELS;
  if (!marked && !canCut) return [{ bitmap }];
  const corners = cellCorners(marked ? image : bitmap, cell);
  const clips = marked ?? corners.map((corner) => ({ bitmap: sample(bitmap, cell, corner) }));
  const cutInk = clips.reduce((sum, clip) => sum + countInk(clip.bitmap), 0);
  if (!marked && cutInk < countInk(bitmap)) return [{ bitmap }];
  if (!marked && bitmap.width !== image.width) return clips;
  // Drop the transparent cells that fill out the last row.
  const lastIndex = corners.findLastIndex(
    ({ x, y }, index) => levels[y * image.width + x] >= 0 || countInk(clips[index].bitmap) > 0,
  );
  return clips.slice(0, Math.max(1, lastIndex + 1));
}
