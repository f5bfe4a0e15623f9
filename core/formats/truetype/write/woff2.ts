// https://www.w3.org/TR/WOFF2/
import { MAX_WOFF2_RATIO } from '../conventions';
import { tagAt, viewOf } from '../read/container';
import { joined, long, padded, tag, words } from './sfnt';
import { transformGlyf } from './woff2-glyf';

/** Lent by the backend, which has Brotli. */
export interface CompressesBrotli {
  /** It reports from 0 to 1. */
  compressBrotli(bytes: Uint8Array, reportProgress: (share: number) => void): Promise<Uint8Array>;
}

/** Of the tables that we write. */
const TAG_INDEXES: Readonly<Record<string, number>> = {
  ...{ cmap: 0, head: 1, hhea: 2, hmtx: 3, maxp: 4, name: 5, 'OS/2': 6, post: 7 },
  ...{ glyf: 10, loca: 11, prep: 12, gasp: 17, kern: 19, GPOS: 27 },
};
const HEADER_LENGTH = 48;
/** Bit 11 of head's flags says that the font has been through a transform. */
const TRANSFORMED = { at: 16, bit: 0x08 };

/** `sfnt` must be one of our own. */
export async function woff2File(
  sfnt: Uint8Array,
  compress: (bytes: Uint8Array) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const tables = tablesOf(sfnt);
  tables.head = tables.head.slice();
  tables.head[TRANSFORMED.at] |= TRANSFORMED.bit;
  const transformed: Partial<typeof tables> = {
    glyf: transformGlyf(tables.glyf, tables.loca),
    loca: new Uint8Array(),
  };
  const tags = Object.keys(tables);
  const directory = Uint8Array.from(
    tags.flatMap((name) => [
      TAG_INDEXES[name],
      ...base128(tables[name].length),
      ...(transformed[name] ? base128(transformed[name].length) : []),
    ]),
  );
  const unpacked = joined(tags.map((name) => transformed[name] ?? tables[name]));
  const packed = await compress(unpacked);
  const body = padded(joined([directory, packed]));
  const end = HEADER_LENGTH + body.length;
  // Many glyphs that are alike pack that well, so a private block of zeros makes up the size.
  const filler = new Uint8Array(
    Math.max(0, 4 * Math.ceil(sfnt.length / MAX_WOFF2_RATIO / 4) - end),
  );
  const header = words([
    ...[...tag('wOF2'), 1, 0, ...long(end + filler.length), tags.length, 0],
    ...[...long(sfnt.length), ...long(packed.length), 1, 0],
    ...[0, 0, 0, filler.length && end, filler.length].flatMap(long), // No metadata.
  ]);
  return joined([header, body, filler]);
}

function tablesOf(sfnt: Uint8Array): Record<string, Uint8Array> {
  const view = viewOf(sfnt);
  const tables: Record<string, Uint8Array> = {};
  for (let i = 0, at = 12; i < view.getUint16(4); i++, at += 16) {
    const start = view.getUint32(at + 8);
    tables[tagAt(sfnt, at)] = sfnt.subarray(start, start + view.getUint32(at + 12));
  }
  return tables;
}

/** Seven bits a byte, highest first, and the high bit if more follow. */
function base128(value: number): number[] {
  const bytes = [value & 127];
  for (let rest = value >>> 7; rest > 0; rest >>>= 7) bytes.unshift(128 | (rest & 127));
  return bytes;
}
