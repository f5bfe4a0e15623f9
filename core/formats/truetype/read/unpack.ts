import { DAMAGED_PACKING, type PackedPart, checkContainer } from './container';

/** Bytes that are safe to hand to fontkit. Throws the cause as a clause. */
export async function checkedFont(bytes: Uint8Array): Promise<Uint8Array> {
  const parts = checkContainer(bytes);
  try {
    if (parts.some(({ method }) => method === 'brotli')) {
      // The reference decoder, as in browsers. It keeps to the stated length.
      return await (await import('woff2-encoder/decompress')).default(bytes);
    }
    for (const part of parts) await checkInflates(part);
    return bytes;
  } catch (error) {
    throw new Error(DAMAGED_PACKING, { cause: error });
  }
}

async function checkInflates({ packed, length }: PackedPart): Promise<void> {
  const stream = new Blob([new Uint8Array(packed)]).stream();
  const reader = stream.pipeThrough(new DecompressionStream('deflate')).getReader();
  let total = 0;
  while (total <= length) {
    const { done, value } = await reader.read();
    if (done) break;
    total += value.length;
  }
  await reader.cancel();
  if (total !== length) throw new RangeError('A table is not of its stated length.');
}
