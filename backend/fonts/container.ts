import zlib from 'node:zlib';
import { DAMAGED_PACKING, checkContainer } from '../../core/formats/truetype/read/container';

export { isOutlineFont } from '../../core/formats/truetype/read/container';

const UNPACKERS = { deflate: zlib.inflateSync, brotli: zlib.brotliDecompressSync };

/** Throws the cause, as a clause, unless every table is there and unpacks within the limit. */
export function checkUnpacks(bytes: Uint8Array): void {
  for (const { method, packed, length } of checkContainer(bytes)) {
    try {
      if (UNPACKERS[method](packed, { maxOutputLength: length }).length === length) continue;
    } catch {
      // Reported below.
    }
    throw new Error(DAMAGED_PACKING);
  }
}
