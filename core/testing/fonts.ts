import fc from 'fast-check';
import { type Bitmap, type Size, BACKGROUND, INK } from '../bitmap';
import type { Change } from '../document/change';
import { FontDocument } from '../document/document';
import { DEFAULT_CELL_SIZE, defaultInfo } from '../document/info';
import { sheetFileName } from '../sheets/file-name';
import { type Cell, type Marker, type Sheet, MARKERS } from '../sheets/sheet';

/** `#` is ink, `?` a grey stray, and anything else, or nothing, background. */
export function cellOf(rows: string[], marker: Marker = 'none', size = DEFAULT_CELL_SIZE): Cell {
  const data = Uint8Array.from({ length: size.width * size.height }, (_, i) => {
    const symbol = rows.at(Math.floor(i / size.width))?.at(i % size.width);
    return symbol === '#' ? INK : symbol === '?' ? 128 : BACKGROUND;
  });
  return { bitmap: { ...size, data }, marker };
}

export function fontOf(...sheets: Sheet[]): FontDocument {
  return new FontDocument({ info: defaultInfo('Test', sheets.at(0)?.cellSize), sheets });
}

export function cellChange(firstCodePoint: number, codePoint: number, cell: Cell): Change {
  return { kind: 'cell', address: { fileName: sheetFileName(firstCodePoint), codePoint }, cell };
}

function bitmapsOf(pixel: fc.Arbitrary<number>, size: Size): fc.Arbitrary<Bitmap> {
  const length = size.width * size.height;
  return fc
    .array(pixel, { minLength: length, maxLength: length })
    .map((pixels) => ({ ...size, data: Uint8Array.from(pixels) }));
}

/** Clean, blank, solid and smudged cells, with every marker. */
export function anyCell(size = DEFAULT_CELL_SIZE): fc.Arbitrary<Cell> {
  const clean = fc.constantFrom(BACKGROUND, INK);
  const stray = fc.integer({ min: 5, max: 250 });
  const pixels = [
    clean,
    clean,
    fc.constant(BACKGROUND),
    fc.constant(INK),
    fc.oneof(clean, stray),
    fc.oneof(fc.constant(INK), stray),
  ];
  return fc.record({
    bitmap: fc.oneof(...pixels.map((pixel) => bitmapsOf(pixel, size))),
    marker: fc.constantFrom<Marker>('none', 'none', ...MARKERS),
  });
}
