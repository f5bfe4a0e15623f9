// A PNG encoder that shares nothing with the product's codec. https://www.w3.org/TR/png-3/
import zlib from 'node:zlib';

export interface PngOptions {
  /** Defaults to 6 (RGBA). */
  readonly colorType?: number;
  readonly depth?: number;
  readonly interlaced?: boolean;
  /** Placed before the pixel data. */
  readonly chunks?: Record<string, ArrayLike<number>>;
}

/** Which of the seven passes each pixel of an 8x8 tile belongs to. */
const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

function uint32(value: number): Buffer {
  return Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
}

function chunk(type: string, data: ArrayLike<number>): Buffer {
  const body = Buffer.concat([Buffer.from(type), Uint8Array.from(data)]);
  return Buffer.concat([uint32(data.length), body, uint32(zlib.crc32(body))]);
}

export function writePng(
  width: number,
  height: number,
  samplesAt: (x: number, y: number) => readonly number[],
  { colorType = 6, depth = 8, interlaced = false, chunks = {} }: PngOptions = {},
): Buffer {
  const raw: number[] = [];
  for (const pass of interlaced ? '1234567' : '1') {
    for (let y = 0; y < height; y++) {
      let bits = '';
      for (let x = 0; x < width; x++) {
        if (interlaced && ADAM7[y % 8][x % 8] !== pass) continue;
        for (const sample of samplesAt(x, y)) bits += sample.toString(2).padStart(depth, '0');
      }
      const bytes = bits.match(/.{1,8}/g)?.map((byte) => parseInt(byte.padEnd(8, '0'), 2));
      if (bytes) raw.push(0, ...bytes);
    }
  }
  const packed = zlib.deflateSync(Uint8Array.from(raw));
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', [
      ...uint32(width),
      ...uint32(height),
      depth,
      colorType,
      0,
      0,
      Number(interlaced),
    ]),
    ...Object.entries(chunks).map(([type, data]) => chunk(type, data)),
    chunk('IDAT', packed.subarray(0, 5)),
    chunk('IDAT', packed.subarray(5)),
    chunk('IEND', []),
  ]);
}

export const BLACK = [0, 0, 0, 255];
export const WHITE = [255, 255, 255, 255];
export const CLEAR = [255, 255, 255, 0];

/** A sparse, irregular drawing that differs from cell to cell. */
export function isInkAt(x: number, y: number): boolean {
  return (x * x + 3 * y + x * y) % 7 < 2 && x % 6 < 5 && y % 12 > 1;
}

/** 16 by 2 cells of that drawing. */
export function drawnSheet(ink = WHITE, paper = BLACK, factor = 1): Buffer {
  return writePng(96 * factor, 24 * factor, (x, y) =>
    isInkAt(Math.floor(x / factor), Math.floor(y / factor)) ? ink : paper,
  );
}
