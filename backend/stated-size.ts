// Limits that a file's first and last bytes already show it to break.
import { MAX_FILE_BYTES, MAX_SHEET_PIXELS } from '../core/limits';

export const STATED_HEAD_BYTES = 24;
export const STATED_TAIL_BYTES = 4;

/** Throws the cause as a clause. */
export function checkPixelCount(width: number, height: number): void {
  if (width * height > MAX_SHEET_PIXELS)
    throw new Error(`at ${width}x${height} it is larger than the limit of 64 megapixels`);
}

/** Throws the cause as a clause, for a PNG's header or a gzip's trailer (RFC 1952, ISIZE). */
export function checkStatedSize(head: Buffer, tail: Buffer): void {
  if (head.toString('latin1', 0, 4) === '\x89PNG' && head.toString('latin1', 12, 16) === 'IHDR')
    checkPixelCount(head.readUInt32BE(16), head.readUInt32BE(20));
  if (head.readUInt16BE(0) === 0x1f8b && tail.readUInt32LE(0) > MAX_FILE_BYTES)
    throw new Error('it unpacks to more than the limit of 256 MB, or is cut short');
}
