// Version 3: "BMF", 3, then blocks of a type byte, a length and the data, all little-endian.
import { UserError } from '../../errors';
import { type Entry, entryOf, failAt } from './entries';

const FIELD_TYPES = {
  u8: { length: 1, read: (view: DataView, at: number) => view.getUint8(at) },
  u16: { length: 2, read: (view: DataView, at: number) => view.getUint16(at, true) },
  i16: { length: 2, read: (view: DataView, at: number) => view.getInt16(at, true) },
  i32: { length: 4, read: (view: DataView, at: number) => view.getInt32(at, true) },
};
type Layout = Record<string, keyof typeof FIELD_TYPES>;

const INFO: Layout = {
  size: 'i16',
  flags: 'u8',
  charset: 'u8',
  stretchH: 'u16',
  aa: 'u8',
  padding: 'i32',
  spacing: 'u16',
  outline: 'u8',
};
const COMMON: Layout = {
  lineHeight: 'u16',
  base: 'u16',
  scaleW: 'u16',
  scaleH: 'u16',
  pages: 'u16',
  flags: 'u8',
  alphaChnl: 'u8',
  redChnl: 'u8',
  greenChnl: 'u8',
  blueChnl: 'u8',
};
const CHAR: Layout = {
  id: 'i32',
  x: 'u16',
  y: 'u16',
  width: 'u16',
  height: 'u16',
  xoffset: 'i16',
  yoffset: 'i16',
  xadvance: 'i16',
  page: 'u8',
  chnl: 'u8',
};
const KERNING: Layout = { first: 'i32', second: 'i32', amount: 'i16' };

// Writers disagree on which end of a byte the spec counts its bits from, so both ends count.
const UNICODE_FLAG = 0x42;
const PACKED_FLAG = 0x81;
const BLOCK_HEADER_BYTES = 5;

export function parseBinary(bytes: Uint8Array, decodeText: (bytes: Uint8Array) => string): Entry[] {
  if (bytes[3] !== 3)
    throw new UserError(
      `It is a binary BMFont of version ${bytes[3]}, and only version 3 can be read.`,
    );
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const entries: Entry[] = [];
  let at = 4;
  let end = 0;
  const readRecord = (layout: Layout): Record<string, number> => {
    const record: Record<string, number> = {};
    for (const [key, type] of Object.entries(layout)) {
      const { length, read } = FIELD_TYPES[type];
      if (at + length > end) failAt({ place: `byte ${at}` }, 'a block ends within a record');
      record[key] = read(view, at);
      at += length;
    }
    return record;
  };
  const readString = (): string => {
    const rest = bytes.subarray(at, end);
    const length = rest.includes(0) ? rest.indexOf(0) : rest.length;
    at += length + 1;
    return decodeText(rest.subarray(0, length));
  };
  const add = (tag: string, readFields: () => object): void => {
    entries.push(entryOf(tag, `byte ${at}`, readFields()));
  };

  for (; at < bytes.length; at = end) {
    const type = bytes[at];
    const start = at + BLOCK_HEADER_BYTES;
    end = start > bytes.length ? start : start + view.getUint32(at + 1, true);
    if (end > bytes.length)
      failAt({ place: `byte ${at}` }, 'a block runs past the end: the file is cut short');
    at = start;
    if (type === 1) {
      add('info', () => {
        const info = readRecord(INFO);
        return { ...info, unicode: Math.sign(info.flags & UNICODE_FLAG), face: readString() };
      });
    } else if (type === 2) {
      add('common', () => {
        const common = readRecord(COMMON);
        return { ...common, packed: Math.sign(common.flags & PACKED_FLAG) };
      });
    } else if (type === 3) {
      for (let id = 0; at < end && id < 256; id++) add('page', () => ({ id, file: readString() }));
    } else if (type === 4) {
      while (at < end) add('char', () => readRecord(CHAR));
    } else if (type === 5) {
      while (at < end) add('kerning', () => readRecord(KERNING));
    }
  }
  return entries;
}
