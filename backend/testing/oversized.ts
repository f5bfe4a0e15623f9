// Small files that are far larger once unpacked.
import zlib from 'node:zlib';

function uint32s(...values: number[]): Buffer {
  const bytes = Buffer.alloc(4 * values.length);
  values.forEach((value, i) => bytes.writeUInt32BE(value, 4 * i));
  return bytes;
}

export function packedZeros(method: 'deflate' | 'brotli', length: number): Buffer {
  const zeros = Buffer.alloc(length);
  return method === 'deflate'
    ? zlib.deflateSync(zeros, { strategy: zlib.constants.Z_RLE })
    : zlib.brotliCompressSync(zeros, { params: { [zlib.constants.BROTLI_PARAM_QUALITY]: 2 } });
}

/** RGBA, whatever `packed` holds. */
export function pngStating(width: number, height: number, packed: Buffer, depth = 8): Buffer {
  const chunk = (type: string, ...data: Buffer[]): Buffer => {
    const body = Buffer.concat([Buffer.from(type), ...data]);
    return Buffer.concat([uint32s(body.length - 4), body, uint32s(zlib.crc32(body))]);
  };
  return Buffer.concat([
    Buffer.from('89504e470d0a1a0a', 'hex'),
    chunk('IHDR', uint32s(width, height), Buffer.from([depth, 6, 0, 0, 0])),
    chunk('IDAT', packed),
    chunk('IEND'),
  ]);
}

/** One table. */
export function woffStating(length: number, packed: Buffer): Buffer {
  const header = uint32s(
    0x774f4646,
    0x10000,
    64 + packed.length,
    1 << 16,
    length,
    0,
    0,
    0,
    0,
    0,
    0,
  );
  return Buffer.concat([
    header,
    Buffer.from('cmap'),
    uint32s(64, packed.length, length, 0),
    packed,
  ]);
}

/** One table, of 2 MB or more. Padded, since the reference decoder refuses a ratio over 100 unseen. */
export function woff2Stating(length: number, packed: Buffer): Buffer {
  const shifts = length < 2 ** 28 ? [21, 14, 7, 0] : [28, 21, 14, 7, 0];
  const entry = Buffer.from([
    0,
    ...shifts.map((shift) => ((length >>> shift) & 127) | (shift && 128)),
  ]);
  const body = Buffer.alloc(
    Math.max(packed.length, Math.ceil(length / 400) * 4) + 8 - entry.length,
  );
  packed.copy(body);
  const size = 48 + entry.length + body.length;
  const header = uint32s(0x774f4632, 0x10000, size, 1 << 16, length, body.length, 0, 0, 0, 0, 0, 0);
  return Buffer.concat([header, entry, body]);
}
