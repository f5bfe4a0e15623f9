// PNG through pngjs, made as tolerant as a paint program and bounded by the limits.
// https://www.w3.org/TR/png-3/
import zlib from 'node:zlib';
import { PNG } from 'pngjs';
import type { RgbaImage } from '../core/bitmap';
import { UserError } from '../core/errors';
import { MAX_FILE_BYTES } from '../core/limits';
import { unfilterToRgba } from './png-rows';
import { checkPixelCount } from './stated-size';
import { MAX_UNCOUNTED_BYTES, compareUnpackedSizes } from './unpacked-size';

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a]);
/** Length, type and checksum. */
const CHUNK_FRAME_BYTES = 12;
const PIXEL_CHUNKS = ['IHDR', 'PLTE', 'tRNS', 'IDAT', 'IEND'];
/** Credits and resolution, which stay true when the pixels are rewritten. */
const KEPT_CHUNKS = ['tEXt', 'zTXt', 'iTXt', 'pHYs'];
const CHANNELS_BY_COLOR_TYPE: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Adam7: each pass's first column and row, and its steps. */
const INTERLACE_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

const FAULTS = {
  long: 'it unpacks to more pixels than its header declares',
  short: 'its pixel data is cut short',
  damaged: 'its pixel data is damaged',
};

interface Chunk {
  readonly type: string;
  /** With its frame. */
  readonly bytes: Buffer;
}

function splitChunks(bytes: Uint8Array): Chunk[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (file.length === 0) throw new Error('it is empty');
  if (!SIGNATURE.subarray(0, file.length).equals(file.subarray(0, SIGNATURE.length))) {
    throw new Error('it is not a PNG image');
  }
  const chunks: Chunk[] = [];
  for (let offset = SIGNATURE.length; chunks.at(-1)?.type !== 'IEND';) {
    const hasFrame = offset + CHUNK_FRAME_BYTES <= file.length;
    const end = hasFrame ? offset + CHUNK_FRAME_BYTES + file.readUInt32BE(offset) : Infinity;
    if (end > file.length) throw new Error(`it is cut short at byte ${file.length}`);
    chunks.push({
      type: file.toString('latin1', offset + 4, offset + 8),
      bytes: file.subarray(offset, end),
    });
    offset = end;
  }
  if (chunks[0].type !== 'IHDR' || chunks[0].bytes.length < 25)
    throw new Error('its header is damaged');
  return chunks;
}

function joinChunks(chunks: readonly Chunk[]): Buffer {
  return Buffer.concat([SIGNATURE, ...chunks.map((chunk) => chunk.bytes)]);
}

/** Also a check: pngjs pads short pixel data with whatever memory held, and inflates some without a bound. */
function unpackRows(chunks: readonly Chunk[]): Uint8Array {
  const header = chunks[0].bytes;
  const width = header.readUInt32BE(8);
  const height = header.readUInt32BE(12);
  checkPixelCount(width, height);
  const bitsPerPixel = header[16] * CHANNELS_BY_COLOR_TYPE[header[17]];
  if (!(width * height * bitsPerPixel > 0)) throw new Error('its header is damaged');
  let expectedBytes = 0;
  for (const [left, top, stepX, stepY] of header[20] ? INTERLACE_PASSES : [[0, 0, 1, 1]]) {
    const columns = Math.ceil((width - left) / stepX);
    const rows = Math.ceil((height - top) / stepY);
    if (columns > 0) expectedBytes += rows * (1 + Math.ceil((columns * bitsPerPixel) / 8));
  }
  if (expectedBytes > MAX_FILE_BYTES)
    throw new Error('unpacked, it is larger than the limit of 256 MB');
  const packed = Buffer.concat(
    chunks.filter(({ type }) => type === 'IDAT').map(({ bytes }) => bytes.subarray(8, -4)),
  );
  if (expectedBytes > MAX_UNCOUNTED_BYTES) {
    const verdict = compareUnpackedSizes([{ method: 'deflate', packed, length: expectedBytes }]);
    if (verdict !== 'exact') throw new Error(FAULTS[verdict === 'dense' ? 'long' : verdict]);
  }
  let unpacked: Uint8Array;
  try {
    // One chunk for all of it, so that nothing is copied.
    const chunkSize = Math.max(expectedBytes + 1, 64);
    unpacked = zlib.inflateSync(packed, { maxOutputLength: expectedBytes, chunkSize });
  } catch (cause) {
    const isLong = (cause as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE';
    throw new Error(isLong ? FAULTS.long : FAULTS.damaged, { cause });
  }
  if (unpacked.length < expectedBytes) throw new Error(FAULTS.short);
  return unpacked;
}

/** Whether it is sound 8-bit RGB or RGBA, with no interlacing, palette or transparent colour. */
function isPlain(chunks: readonly Chunk[]): boolean {
  const [depth, colorType, ...methods] = chunks[0].bytes.subarray(16, 21);
  const isSound = ({ bytes }: Chunk): boolean =>
    zlib.crc32(bytes.subarray(4, -4)) === bytes.readUInt32BE(bytes.length - 4);
  return (
    depth === 8 &&
    (colorType === 2 || colorType === 6) &&
    methods.every((method) => method === 0) &&
    chunks.slice(1).every(({ type }) => !['IHDR', 'PLTE', 'tRNS'].includes(type)) &&
    chunks.filter(({ type }) => PIXEL_CHUNKS.includes(type)).every(isSound)
  );
}

function readPixels(chunks: readonly Chunk[], skipRescale: boolean): PNG {
  try {
    return PNG.sync.read(joinChunks(chunks.filter(({ type }) => PIXEL_CHUNKS.includes(type))), {
      skipRescale,
    });
  } catch (cause) {
    throw new Error('its pixel data is damaged', { cause });
  }
}

/** `name` is what an error calls the file. */
export function decodePng(bytes: Uint8Array, name: string): RgbaImage {
  try {
    const chunks = splitChunks(bytes);
    const rows = unpackRows(chunks);
    if (isPlain(chunks)) {
      const header = chunks[0].bytes;
      const [width, height] = [header.readUInt32BE(8), header.readUInt32BE(12)];
      return { width, height, data: unfilterToRgba(rows, width, height, header[17] === 2 ? 3 : 4) };
    }
    const { width, height, data } = readPixels(chunks, false);
    return {
      width,
      height,
      data: new Uint8Array(data.buffer, data.byteOffset, width * height * 4),
    };
  } catch (error) {
    throw new UserError(`Cannot read ${name}: ${(error as Error).message}.`, { cause: error });
  }
}

/** Given the file that the image came from, keeps its text chunks and its 16-bit precision. */
export function encodePng(image: RgbaImage, original?: Uint8Array): Uint8Array {
  const originalChunks = original ? splitChunks(original) : [];
  const isDeep = originalChunks.at(0)?.bytes[16] === 16;
  const samples = isDeep ? deepen(image, readPixels(originalChunks, true)) : image.data;
  const isOpaque = isAlphaAlways(samples, isDeep ? 0xffff : 0xff);
  // pngjs passes on samples that are already in the file's layout, and is slow to convert others.
  const isRgb = isOpaque && !isDeep;
  const laidOut = isRgb ? dropAlpha(image.data) : samples;
  const data = Buffer.from(laidOut.buffer, laidOut.byteOffset, laidOut.byteLength);
  const [header, ...rest] = splitChunks(
    PNG.sync.write({ width: image.width, height: image.height, data } as PNG, {
      colorType: isOpaque ? 2 : 6,
      inputColorType: isRgb ? 2 : 6,
      inputHasAlpha: !isRgb,
      bitDepth: isDeep ? 16 : 8,
      // Flat colours repeat as they are: no filter and plain deflate pack them best.
      filterType: 0,
      deflateStrategy: zlib.constants.Z_DEFAULT_STRATEGY,
      deflateLevel: 6,
    }),
  );
  return joinChunks([
    header,
    ...originalChunks.filter(({ type }) => KEPT_CHUNKS.includes(type)),
    ...rest,
  ]);
}

function dropAlpha(rgba: Uint8Array): Uint8Array {
  const rgb = new Uint8Array((rgba.length / 4) * 3);
  for (let from = 0, to = 0; from < rgba.length; from += 4, to += 3) {
    rgb[to] = rgba[from];
    rgb[to + 1] = rgba[from + 1];
    rgb[to + 2] = rgba[from + 2];
  }
  return rgb;
}

function isAlphaAlways(samples: ArrayLike<number>, alpha: number): boolean {
  for (let at = 3; at < samples.length; at += 4) if (samples[at] !== alpha) return false;
  return true;
}

/** 16-bit samples: the original's wherever they still round to the image's. */
function deepen(image: RgbaImage, original: PNG): Uint16Array {
  const old = original.width === image.width ? original.data : [];
  return Uint16Array.from(image.data, (sample, i) =>
    Math.round(old[i] / 257) === sample ? old[i] : sample * 257,
  );
}
