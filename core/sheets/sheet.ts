import { type Bitmap, type Size, BACKGROUND, INK, sameBytes } from '../bitmap';
import { sheetFileName } from './file-name';

/** Red: empty code point. Green: unrepresentable. Blue: to do. */
export const MARKERS = ['none', 'red', 'green', 'blue'] as const;
export type Marker = (typeof MARKERS)[number];

export const NEW_SHEET_COLUMNS = 16;

export interface Cell {
  readonly bitmap: Bitmap;
  readonly marker: Marker;
}

/** Why a whole sheet probably does not say what its author meant. */
export type Misreading =
  | { readonly cause: 'darkOnWhite' }
  | { readonly cause: 'darkOnTransparent' }
  | { readonly cause: 'enlarged'; readonly factor: number };

/** Cells lie in two flat arrays, so that a large font costs no object per glyph. */
export interface Sheet {
  /** The sheet's identity: two sheets may start at the same code point. */
  readonly fileName: string;
  readonly firstCodePoint: number;
  readonly columns: number;
  readonly rows: number;
  readonly cellSize: Size;
  /** Cell after cell, each laid out as a `Bitmap`. */
  readonly pixels: Uint8Array;
  /** One index into `MARKERS` per cell. */
  readonly markers: Uint8Array;
  readonly misreading?: Misreading;
}

export function cellCount(sheet: Sheet): number {
  return sheet.columns * sheet.rows;
}

/** One past the sheet's last code point. */
export function endCodePoint(sheet: Sheet): number {
  return sheet.firstCodePoint + cellCount(sheet);
}

export function sheetHolds(sheet: Sheet, codePoint: number): boolean {
  return codePoint >= sheet.firstCodePoint && codePoint < endCodePoint(sheet);
}

export function createSheet(
  firstCodePoint: number,
  rows: number,
  cellSize: Size,
  marker: Marker,
  columns = NEW_SHEET_COLUMNS,
): Sheet {
  return {
    fileName: sheetFileName(firstCodePoint),
    firstCodePoint,
    columns,
    rows,
    cellSize,
    pixels: new Uint8Array(columns * rows * cellSize.width * cellSize.height),
    markers: new Uint8Array(columns * rows).fill(MARKERS.indexOf(marker)),
  };
}

export function copySheet(sheet: Sheet): Sheet {
  return { ...sheet, pixels: new Uint8Array(sheet.pixels), markers: new Uint8Array(sheet.markers) };
}

/** A copy with rows added (to do) or dropped at the bottom. */
export function withRows(sheet: Sheet, rows: number): Sheet {
  const { pixels, markers } = createSheet(0, rows, sheet.cellSize, 'blue', sheet.columns);
  pixels.set(sheet.pixels.subarray(0, pixels.length));
  markers.set(sheet.markers.subarray(0, markers.length));
  return { ...sheet, rows, pixels, markers };
}

/** The bitmap is a view into the sheet: copy it to keep it across an edit. */
export function cellAt(sheet: Sheet, codePoint: number): Cell {
  const { width, height } = sheet.cellSize;
  const index = codePoint - sheet.firstCodePoint;
  const data = sheet.pixels.subarray(index * width * height, (index + 1) * width * height);
  return { bitmap: { width, height, data }, marker: MARKERS[sheet.markers[index]] };
}

export function writeCell(sheet: Sheet, codePoint: number, { bitmap, marker }: Cell): void {
  const index = codePoint - sheet.firstCodePoint;
  sheet.pixels.set(bitmap.data, index * bitmap.data.length);
  sheet.markers[index] = MARKERS.indexOf(marker);
}

export function sameCell(a: Cell, b: Cell): boolean {
  return a.marker === b.marker && sameBytes(a.bitmap.data, b.bitmap.data);
}

export function hasStrays({ data }: Bitmap): boolean {
  for (let i = 0; i < data.length; i++) if (data[i] !== BACKGROUND && data[i] !== INK) return true;
  return false;
}

/** A skipped cell yields no glyph. */
export function isSkipped(cell: Cell): boolean {
  return cell.marker !== 'none' || hasStrays(cell.bitmap);
}

/** Each stray pixel becomes whichever of ink and background it is nearer to. */
export function mendStrays(bitmap: Bitmap): Bitmap {
  return { ...bitmap, data: bitmap.data.map((pixel) => (pixel >= 128 ? INK : BACKGROUND)) };
}
