import zlib from 'node:zlib';
import { MAX_WOFF2_RATIO } from '../../core/formats/truetype/conventions';
import { DAMAGED_PACKING, type PackedPart, checkContainer } from '../../core/formats/truetype/read/container';
import { MAX_UNCOUNTED_BYTES, type SizeVerdict, compareUnpackedSizes } from '../unpacked-size';



const UNPACKERS = { deflate: zlib.inflateSync, brotli: zlib.brotliDecompressSync };

function compareByUnpacking({ method, packed, length }: PackedPart): SizeVerdict {
  try {
    const unpacked = UNPACKERS[method](packed, { maxOutputLength: length });
    return unpacked.length === length ? 'exact' : 'short';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE' ? 'long' : 'damaged';
  }
}

/** Throws the cause, as a clause, unless every table is there and unpacks within the limit. */
export function checkUnpacks(bytes: Uint8Array): void {
  const parts = checkContainer(bytes);
  const isLarge = parts.reduce((sum, { length }) => sum + length, 0) > MAX_UNCOUNTED_BYTES;
  const verdicts = isLarge ? [compareUnpackedSizes(parts)] : parts.map(compareByUnpacking);
  if (verdicts.includes('long'))
    throw new Error(`${DAMAGED_PACKING}: it unpacks to more than its header declares`);
  if (verdicts.includes('dense'))
    throw new Error(`${DAMAGED_PACKING}: it unpacks to more than ${MAX_WOFF2_RATIO} times its size`);
  if (verdicts.some((verdict) => verdict !== 'exact')) throw new Error(DAMAGED_PACKING);
}
