// The wrappers around a font's tables:
// https://learn.microsoft.com/typography/opentype/spec/otff, https://www.w3.org/TR/WOFF/ and /WOFF2/.
import { MAX_FILE_BYTES } from '../../../limits';

const SIGNATURES = ['\0\x01\0\0', 'true', 'OTTO', 'ttcf', 'wOFF', 'wOF2'];
const CUT_SHORT = 'it is cut short';
const TOO_LARGE = 'unpacked, it is larger than the limit of 256 MB';

export const DAMAGED_PACKING = 'its compressed data is damaged';

/** fontkit unpacks without a limit or a look at the checksum, so these are tried first. */
export interface PackedPart {
  readonly method: 'deflate' | 'brotli';
  readonly packed: Uint8Array;
  /** As the file states it. */
  readonly length: number;
}

export function tagAt(bytes: Uint8Array, offset: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + 4));
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

export function isOutlineFont(bytes: Uint8Array): boolean {
  return SIGNATURES.includes(tagAt(bytes, 0));
}

/** One sentence for a collection of several fonts, or else none. */
export function collectionWarnings(bytes: Uint8Array): string[] {
  const faceCount = tagAt(bytes, 0) === 'ttcf' ? viewOf(bytes).getUint32(8) : 1;
  return faceCount > 1 ? [`Only the first of its ${faceCount} fonts was read.`] : [];
}

/** Throws the cause, as a clause, unless every table is there and claims to unpack within the limit. */
export function checkContainer(bytes: Uint8Array): PackedPart[] {
  if (bytes.length === 0) throw new Error('it is empty');
  if (!isOutlineFont(bytes)) throw new Error('it is not a TTF, OTF, WOFF or WOFF2 font');
  const signature = tagAt(bytes, 0);
  try {
    if (signature === 'wOFF') return checkWoff(bytes);
    if (signature === 'wOF2') return [checkWoff2(bytes)];
    checkSfnt(bytes, signature === 'ttcf' ? viewOf(bytes).getUint32(12) : 0);
    return [];
  } catch (error) {
    throw error instanceof RangeError ? new Error(CUT_SHORT) : error;
  }
}

function checkSfnt(bytes: Uint8Array, start: number): void {
  const view = viewOf(bytes);
  for (let i = 0, at = start + 12; i < view.getUint16(start + 4); i++, at += 16) {
    if (view.getUint32(at + 8) + view.getUint32(at + 12) > bytes.length) throw new Error(CUT_SHORT);
  }
}

function checkWoff(bytes: Uint8Array): PackedPart[] {
  const view = viewOf(bytes);
  const tables = Array.from({ length: view.getUint16(12) }, (_, i) =>
    [4, 8, 12].map((field) => view.getUint32(44 + i * 20 + field)),
  );
  if (tables.reduce((sum, [, , length]) => sum + length, 0) > MAX_FILE_BYTES)
    throw new Error(TOO_LARGE);
  return tables.flatMap(([offset, packedLength, length]) => {
    if (offset + packedLength > bytes.length) throw new Error(CUT_SHORT);
    if (packedLength >= length) return [];
    return { method: 'deflate', packed: bytes.subarray(offset, offset + packedLength), length };
  });
}

function checkWoff2(bytes: Uint8Array): PackedPart {
  if (tagAt(bytes, 4) === 'ttcf')
    throw new Error('it is a WOFF2 collection; unpack it to a .ttc file first');
  const view = viewOf(bytes);
  let at = 48;
  const readBase128 = (): number => {
    for (let value = 0; ;) {
      const byte = view.getUint8(at++);
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
  };
  let length = 0;
  for (let i = 0; i < view.getUint16(12); i++) {
    const flags = view.getUint8(at++);
    const [tagIndex, hasVersion] = [flags & 63, flags >> 6 !== 0];
    if (tagIndex === 63) at += 4;
    // Version 0 is a transform for glyf and loca, and none for the other tables.
    const isTransformed = (tagIndex === 10 || tagIndex === 11) !== hasVersion;
    const originalLength = readBase128();
    length += isTransformed ? readBase128() : originalLength;
  }
  if (length > MAX_FILE_BYTES) throw new Error(TOO_LARGE);
  const end = at + view.getUint32(20);
  if (end > bytes.length) throw new Error(CUT_SHORT);
  return { method: 'brotli', packed: bytes.subarray(at, end), length };
}
