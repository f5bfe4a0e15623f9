import { type Point, type Size, hasInk } from '../bitmap';
import { UserError } from '../errors';
import { inkExtent } from '../font/measure';
import { MAX_SHEET_PIXELS } from '../limits';
import { clamp } from '../raster/raster';
import { type Sheet, cellAt, cellCount, endCodePoint } from '../sheets/sheet';
import { isScalarValue } from '../unicode/code-point';
import type { CellAddress, Change } from './change';
import type { FontDocument } from './document';
import type { FontInfo } from './info';
import { reframe } from './reframe';
import { MAX_ADVANCE_PX, advanceChange } from './spacing';

export interface Resize {
  readonly cellSize: Size;
  /** Where the old cell sits in the new: 0 is the left or top, 0.5 the middle, 1 the far side. */
  readonly anchor: Point;
  /** Whether text sets as it did. Otherwise every advance changes as much as the cell's width. */
  readonly keepsSpacing: boolean;
}

/** How far the ink moves. Rounded towards zero, so that growing and shrinking again cancel. */
export function resizeOffset({ cellSize: old }: FontInfo, { cellSize, anchor }: Resize): Point {
  return {
    x: Math.trunc((cellSize.width - old.width) * anchor.x),
    y: Math.trunc((cellSize.height - old.height) * anchor.y),
  };
}

export function resizedInfo(info: FontInfo, resize: Resize): FontInfo {
  const { cellSize, keepsSpacing } = resize;
  const offset = resizeOffset(info, resize);
  const baseline = clamp(info.baseline + offset.y, 0, cellSize.height);
  const fitted = (rows: number | null): number | null => (rows && Math.min(rows, baseline)) || null;
  return {
    ...info,
    cellSize,
    baseline,
    origin: clamp(info.origin + (keepsSpacing ? offset.x : 0), 0, cellSize.width - 1),
    xHeight: fitted(info.xHeight),
    capHeight: fitted(info.capHeight),
  };
}

/** Drafts count too. */
export function cellsLosingInk(font: FontDocument, resize: Resize): CellAddress[] {
  const { x, y } = resizeOffset(font.info, resize);
  const { width, height } = resize.cellSize;
  const losing: CellAddress[] = [];
  if (width >= font.info.cellSize.width && height >= font.info.cellSize.height) return losing;
  for (const sheet of font.sheets) {
    for (let codePoint = sheet.firstCodePoint; codePoint < endCodePoint(sheet); codePoint++) {
      const ink = inkExtent(cellAt(sheet, codePoint).bitmap);
      if (!ink) continue;
      if (ink.left + x < 0 || ink.top + y < 0 || ink.right + x > width || ink.bottom + y > height)
        losing.push({ fileName: sheet.fileName, codePoint });
    }
  }
  return losing;
}

export function whyNotResizable(font: FontDocument, { width, height }: Size): string | undefined {
  for (const sheet of font.sheets) {
    if (cellCount(sheet) * width * height > MAX_SHEET_PIXELS)
      return `${sheet.fileName} would be over the limit of 64 megapixels.`;
    // Its ink is in the file alone, which a resize draws afresh.
    if (sheet.misreading?.cause === 'darkOnTransparent')
      return `Convert ${sheet.fileName} first, or its dark ink would be lost.`;
  }
  return undefined;
}

export function resizeChanges(font: FontDocument, resize: Resize): Change[] {
  const objection = whyNotResizable(font, resize.cellSize);
  if (objection) throw new UserError(objection);
  const info = resizedInfo(font.info, resize);
  const offset = resizeOffset(font.info, resize);
  return [
    ...font.sheets.map(({ fileName }): Change => ({ kind: 'sheet', fileName, sheet: null })),
    { kind: 'info', info },
    ...font.sheets.map((sheet): Change => ({
      kind: 'sheet',
      fileName: sheet.fileName,
      sheet: resizedSheet(sheet, resize.cellSize, offset),
    })),
    ...resizedAdvances(font, info, resize.keepsSpacing),
  ];
}

function resizedSheet(sheet: Sheet, cellSize: Size, offset: Point): Sheet {
  const { fileName, firstCodePoint, columns, rows, markers } = sheet;
  const cellBytes = cellSize.width * cellSize.height;
  const pixels = new Uint8Array(cellCount(sheet) * cellBytes);
  for (let i = 0; i < cellCount(sheet); i++) {
    const { bitmap } = cellAt(sheet, firstCodePoint + i);
    pixels.set(reframe(bitmap, cellSize, offset).data, i * cellBytes);
  }
  return { fileName, firstCodePoint, columns, rows, cellSize, pixels, markers: markers.slice() };
}

function resizedAdvances(font: FontDocument, info: FontInfo, keepsSpacing: boolean): Change[] {
  const { advances } = font.spacing;
  const own = Object.keys(advances).map(Number);
  if (!keepsSpacing) {
    const growth = info.cellSize.width - font.info.cellSize.width;
    // A mark that takes no room goes on taking none.
    const grown = (old: number): number => old && clamp(old + growth, 0, MAX_ADVANCE_PX);
    return own.map((codePoint) => advanceChange(info, codePoint, grown(advances[codePoint])));
  }
  const isDrawn = (codePoint: number): boolean =>
    font.glyphBitmap(codePoint) !== undefined ||
    (isScalarValue(codePoint) &&
      font.sheetsAt(codePoint).some((sheet) => hasInk(cellAt(sheet, codePoint).bitmap)));
  return [...new Set([...own, ...font.cellCodePoints().filter(isDrawn)])]
    .map((codePoint) => advanceChange(info, codePoint, font.advance(codePoint)))
    .filter(({ codePoint, advance }) => advance !== (advances[codePoint] ?? null));
}
