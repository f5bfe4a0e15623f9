// X11's Portable Compiled Format, which is BDF in binary.
import { INK } from '../../bitmap';
import { countOf } from '../../words';
import { decodeXText } from '../bdf/lines';
import { BitmapBudget, type Properties, type XGlyph, toSourceFont } from '../bdf/x-font';
import type { ReadContext, SourceFont, SourceGlyph } from '../reader';
import { type Table, findTable, requireTable } from './tables';

const COMPRESSED_METRICS = 0x100;
const HIGH_BIT_FIRST = 0x8;
const NO_GLYPH = 0xffff;
const MAX_NAME_BYTES = 64;
const MAX_PROPERTY_BYTES = 8192;
const MAX_PROPERTIES = 4096;
/** Room for a glyph at every code point. */
const MAX_GLYPHS = 0x110000;

interface Metrics {
  readonly left: number;
  readonly right: number;
  readonly advance: number;
  readonly ascent: number;
  readonly descent: number;
}

export async function readPcf(
  bytes: Uint8Array,
  { charset }: Pick<ReadContext, 'charset'> = {},
): Promise<SourceFont> {
  const properties = readProperties(findTable(bytes, 'properties'));
  const metrics = readMetrics(requireTable(bytes, 'metrics'));
  const { drawings, warnings } = readBitmaps(requireTable(bytes, 'bitmaps'), metrics);
  const indexByCode = readEncodings(requireTable(bytes, 'encodings'), drawings.length);
  const nameOf = readNames(findTable(bytes, 'glyph names'));

  const glyphs: XGlyph[] = [];
  const add = (index: number, name: string, code?: number): void => {
    const { bitmap, left, top, advance } = drawings[index];
    glyphs.push({ name, code, bitmap, left, top, advance });
  };
  for (const [code, index] of indexByCode) add(index, '', code);
  const encoded = new Set(indexByCode.values());
  for (const index of drawings.keys()) if (!encoded.has(index)) add(index, nameOf(index));

  const accelerators = findTable(bytes, 'BDF accelerators') ?? requireTable(bytes, 'accelerators');
  return toSourceFont({ properties, ...readLine(accelerators), glyphs, warnings }, charset);
}

function readProperties(table: Table | undefined): Properties {
  if (!table) return new Map();
  const count = table.uint32();
  if (count > MAX_PROPERTIES) table.fail(`the count of ${count} properties is too large`);
  const entries = table.list(count, 9, () => [table.uint32(), table.uint8(), table.int32()]);
  table.skip(-count & 3);
  const strings = table.bytes(table.uint32());
  return new Map(
    entries.map(([key, isString, value]) => [
      stringAt(strings, key, MAX_NAME_BYTES),
      isString ? stringAt(strings, value >>> 0, MAX_PROPERTY_BYTES) : String(value),
    ]),
  );
}

function readMetrics(table: Table): Metrics[] {
  const isCompressed = (table.format & COMPRESSED_METRICS) !== 0;
  const count = isCompressed ? table.uint16() : table.uint32();
  if (count > MAX_GLYPHS) table.fail(`the count of ${count} glyphs is too large`);
  const next = (): number => (isCompressed ? table.uint8() - 0x80 : table.int16());
  return table.list(count, isCompressed ? 5 : 12, () => {
    const metrics = {
      left: next(),
      right: next(),
      advance: next(),
      ascent: next(),
      descent: next(),
    };
    // Attributes, which have no agreed meaning.
    if (!isCompressed) table.skip(2);
    return metrics;
  });
}

function readBitmaps(
  table: Table,
  metrics: readonly Metrics[],
): { drawings: SourceGlyph[]; warnings: string[] } {
  const count = table.uint32();
  if (count !== metrics.length) table.fail(`${count} bitmaps belong to ${metrics.length} glyphs`);
  const offsets = table.list(count, 4, () => table.uint32());
  const paddingIndex = table.format & 3;
  const data = table.bytes(table.list(4, 4, () => table.uint32())[paddingIndex]);
  const paddingBytes = 1 << paddingIndex;
  const isHighBitFirst = (table.format & HIGH_BIT_FIRST) !== 0;
  const unitBytes = 1 << ((table.format >> 4) & 3);
  // Where bits and bytes run in opposite orders, the bytes of each scan unit are reversed.
  const byteSwap = isHighBitFirst === table.isBigEndian ? 0 : unitBytes - 1;
  const bitSwap = isHighBitFirst ? 7 : 0;

  const budget = new BitmapBudget();
  let incompleteCount = 0;
  const drawings = metrics.map(({ left, right, advance, ascent, descent }, index) => {
    const [width, height] = [right - left, ascent + descent];
    const bitmap = budget.take({ width, height }, table.place);
    const stride = Math.ceil(width / 8 / paddingBytes) * paddingBytes;
    const [start, length] = [offsets[index], stride * height];
    if ((length & byteSwap) !== 0) incompleteCount++;
    if (start + length > data.length) table.fail(`glyph ${index} lies outside the table`);
    for (let y = 0; y < height; y++) {
      for (let x = 0; x < width; x++) {
        const at = (y * stride + (x >> 3)) ^ byteSwap;
        const byte = at < length ? data[start + at] : 0;
        if ((byte >> ((x & 7) ^ bitSwap)) & 1) bitmap.data[y * width + x] = INK;
      }
    }
    return { bitmap, left, top: ascent, advance };
  });
  // bdftopcf, given a scan unit above its padding, swaps some bytes out of the glyph for good.
  const loss = `The file stores only part of the last scan unit of ${countOf(incompleteCount, 'glyph')}, so bottom rows may lack pixels.`;
  return { drawings, warnings: incompleteCount > 0 ? [loss] : [] };
}

/** A code's high byte is its row in the table, and its low byte its column. */
function readEncodings(table: Table, glyphCount: number): Map<number, number> {
  const [firstColumn, lastColumn, firstRow, lastRow] = table.list(5, 2, () => table.uint16());
  const indexByCode = new Map<number, number>();
  // bdftopcf writes such a range for a font that has no code below 0x10000.
  if (firstColumn > lastColumn || firstRow > lastRow) return indexByCode;
  if (Math.max(lastColumn, lastRow) > 0xff) table.fail('the codes have more than two bytes');
  for (let row = firstRow; row <= lastRow; row++) {
    for (let column = firstColumn; column <= lastColumn; column++) {
      const index = table.uint16();
      if (index === NO_GLYPH) continue;
      if (index >= glyphCount) table.fail(`a code names glyph ${index} of only ${glyphCount}`);
      indexByCode.set((row << 8) | column, index);
    }
  }
  return indexByCode;
}

function readNames(table: Table | undefined): (index: number) => string {
  if (!table) return () => '';
  const offsets = table.list(table.uint32(), 4, () => table.uint32());
  const strings = table.bytes(table.uint32());
  return (index) => stringAt(strings, offsets.at(index) ?? strings.length, MAX_NAME_BYTES);
}

function readLine(accelerators: Table): { ascent: number; descent: number } {
  const flagBytes = 8;
  accelerators.skip(flagBytes);
  const [ascent, descent] = [accelerators.int32(), accelerators.int32()];
  if (Math.max(Math.abs(ascent), Math.abs(descent)) > 0x7fff) {
    accelerators.fail(`the ascent and descent, ${ascent} and ${descent}, are too large`);
  }
  return { ascent: Math.max(0, ascent), descent: Math.abs(descent) };
}

function stringAt(strings: Uint8Array, start: number, maxBytes: number): string {
  const rest = strings.subarray(start, start + maxBytes);
  const end = rest.indexOf(0);
  return decodeXText(end < 0 ? rest : rest.subarray(0, end));
}
