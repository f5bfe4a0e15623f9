// The browser's geometry: which cells make each line, and how large they are drawn.
import type { Size } from '../../core/bitmap';
import type { CellAddress } from '../../core/document/change';
import { type Sheet, endCodePoint } from '../../core/sheets/sheet';

/** In device pixels. */
export interface GridMetrics {
  readonly columns: number;
  readonly scale: number;
  readonly pitchX: number;
  readonly pitchY: number;
}

/** A sheet's heading if `count` is 0, else a row of its cells. */
export interface Line {
  readonly sheet: Sheet;
  readonly firstCodePoint: number;
  readonly count: number;
}

const COLUMN_CHOICES = [16, 8, 4, 2];
const MIN_GLYPH_HEIGHT_PX = 16;
const MIN_PADDING_PX = 2;

/** As many columns as leave the glyphs legible. Powers of two keep the row labels round. */
export function gridMetrics(
  widthDevicePx: number,
  cellSize: Size,
  pixelRatio: number,
): GridMetrics {
  const padding = Math.round(MIN_PADDING_PX * pixelRatio);
  const scaleFor = (columns: number): number =>
    Math.floor((Math.floor(widthDevicePx / columns) - padding) / cellSize.width);
  const columns =
    COLUMN_CHOICES.find(
      (each) => scaleFor(each) * cellSize.height >= MIN_GLYPH_HEIGHT_PX * pixelRatio,
    ) ?? 1;
  const scale = Math.max(1, scaleFor(columns));
  return {
    columns,
    scale,
    pitchX: Math.max(Math.floor(widthDevicePx / columns), cellSize.width + 1),
    pitchY: cellSize.height * scale + 2 * padding + 1,
  };
}

export function gridLines(sheets: readonly Sheet[], columns: number): Line[] {
  const lines: Line[] = [];
  for (const sheet of sheets) {
    lines.push({ sheet, firstCodePoint: sheet.firstCodePoint, count: 0 });
    const end = endCodePoint(sheet);
    for (let first = sheet.firstCodePoint; first < end; first += columns) {
      lines.push({ sheet, firstCodePoint: first, count: Math.min(columns, end - first) });
    }
  }
  return lines;
}

export function lineHolds(
  { sheet, firstCodePoint, count }: Line,
  address: CellAddress | null,
): address is CellAddress {
  return (
    sheet.fileName === address?.fileName &&
    address.codePoint >= firstCodePoint &&
    address.codePoint < firstCodePoint + count
  );
}

/** The cell some steps along or some rows down, across sheets, stopping at either end. */
export function stepFrom(
  lines: readonly Line[],
  from: CellAddress,
  cells: number,
  rowCount: number,
): CellAddress {
  const rows = lines.filter((line) => line.count > 0);
  let index = rows.findIndex((row) => lineHolds(row, from));
  if (index < 0) return from;
  let column = from.codePoint - rows[index].firstCodePoint + cells;
  while (column < 0 && index > 0) column += rows[--index].count;
  while (cells > 0 && column >= rows[index].count && index < rows.length - 1)
    column -= rows[index++].count;
  const row = rows[Math.max(0, Math.min(rows.length - 1, index + rowCount))];
  return {
    fileName: row.sheet.fileName,
    codePoint: row.firstCodePoint + Math.max(0, Math.min(row.count - 1, column)),
  };
}
