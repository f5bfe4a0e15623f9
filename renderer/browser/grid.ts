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

/** A row of a sheet's cells, ascending, or its heading if there are none. */
export interface Line {
  readonly sheet: Sheet;
  readonly codePoints: readonly number[];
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

/** A sheet that shows no cell gets no heading. */
export function gridLines(
  sheets: readonly Sheet[],
  columns: number,
  /** By file name, 1 for each cell to show. Null shows every cell. */
  masks: ReadonlyMap<string, Uint8Array> | null = null,
): Line[] {
  const lines: Line[] = [];
  for (const sheet of sheets) {
    const mask = masks?.get(sheet.fileName);
    const end = endCodePoint(sheet);
    let row: number[] | undefined;
    for (let codePoint = sheet.firstCodePoint; codePoint < end; codePoint++) {
      if (masks && mask?.[codePoint - sheet.firstCodePoint] !== 1) continue;
      if (!row) lines.push({ sheet, codePoints: [] });
      if (!row || row.length === columns) lines.push({ sheet, codePoints: (row = []) });
      row.push(codePoint);
    }
  }
  return lines;
}

export function lineHolds(
  { sheet, codePoints }: Line,
  address: CellAddress | null,
): address is CellAddress {
  return sheet.fileName === address?.fileName && codePoints.includes(address.codePoint);
}

/** The cell in a column of a row, or the nearest one. */
export function addressIn({ sheet, codePoints }: Line, column: number): CellAddress {
  const codePoint = codePoints[Math.max(0, Math.min(codePoints.length - 1, column))];
  return { fileName: sheet.fileName, codePoint };
}

/** The cell some steps along or some rows down, across sheets, stopping at either end. */
export function stepFrom(
  lines: readonly Line[],
  from: CellAddress,
  cells: number,
  rowCount: number,
): CellAddress {
  const rows = lines.filter((line) => line.codePoints.length > 0);
  let index = rows.findIndex((row) => lineHolds(row, from));
  if (index < 0) return rows.length > 0 ? addressIn(rows[0], 0) : from;
  let column = rows[index].codePoints.indexOf(from.codePoint) + cells;
  while (column < 0 && index > 0) column += rows[--index].codePoints.length;
  while (cells > 0 && column >= rows[index].codePoints.length && index < rows.length - 1)
    column -= rows[index++].codePoints.length;
  return addressIn(rows[Math.max(0, Math.min(rows.length - 1, index + rowCount))], column);
}

/** The shown cells from one to another in reading order, as text is selected. */
export function cellsBetween(
  lines: readonly Line[],
  from: CellAddress,
  to: CellAddress,
): CellAddress[] {
  const ends = [from, to].map(({ codePoint }, end) => ({
    index: lines.findIndex((line) => lineHolds(line, end === 0 ? from : to)),
    codePoint,
  }));
  if (ends.some(({ index }) => index < 0)) return [to];
  const [first, last] = ends.sort((a, b) => a.index - b.index || a.codePoint - b.codePoint);
  const cells: CellAddress[] = [];
  for (let index = first.index; index <= last.index; index++) {
    const { sheet, codePoints } = lines[index];
    for (const codePoint of codePoints) {
      if (index === first.index && codePoint < first.codePoint) continue;
      if (index === last.index && codePoint > last.codePoint) break;
      cells.push({ fileName: sheet.fileName, codePoint });
    }
  }
  return cells;
}
