import { pipeline } from 'node:stream/promises';
import zlib from 'node:zlib';

/** The best quality takes seconds a megabyte, and saves about a tenth. */
const MAX_BYTES_AT_BEST = 1024 * 1024;
const QUICK_QUALITY = 9;
/** A job can be stopped only between two of these. */
const CHUNK_BYTES = 64 * 1024;

/** For the tables of a font. */
export async function compressBrotli(
  bytes: Uint8Array,
  reportProgress: (share: number) => void,
): Promise<Uint8Array> {
  const { constants } = zlib;
  const compressor = zlib.createBrotliCompress({
    params: {
      [constants.BROTLI_PARAM_MODE]: constants.BROTLI_MODE_FONT,
      [constants.BROTLI_PARAM_SIZE_HINT]: bytes.length,
      [constants.BROTLI_PARAM_QUALITY]:
        bytes.length <= MAX_BYTES_AT_BEST ? constants.BROTLI_MAX_QUALITY : QUICK_QUALITY,
    },
  });
  function* chunks(): Generator<Uint8Array> {
    for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
      reportProgress(at / bytes.length);
      yield bytes.subarray(at, at + CHUNK_BYTES);
    }
  }
  const packed: Buffer[] = [];
  await pipeline(chunks, compressor, async (source: AsyncIterable<Buffer>) => {
    for await (const chunk of source) packed.push(chunk);
  });
  return Buffer.concat(packed);
}
