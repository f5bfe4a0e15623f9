import zlib from 'node:zlib';
import { UserError } from '../../core/errors';
import { MAX_FILE_BYTES } from '../../core/limits';
import { MAX_UNCOUNTED_BYTES } from '../unpacked-size';

/** The bytes themselves unless they are gzipped. */
export async function unpack(bytes: Uint8Array): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const stream = zlib.createGunzip({ chunkSize: 256 * 1024 });
  const chunks: Buffer[] = [];
  let byteCount = 0;
  try {
    for await (const chunk of stream.end(bytes) as AsyncIterable<Buffer>) {
      byteCount += chunk.length;
      if (byteCount > MAX_FILE_BYTES) break;
      if (byteCount <= MAX_UNCOUNTED_BYTES) chunks.push(chunk);
    }
  } catch (cause) {
    const isShort = (cause as NodeJS.ErrnoException).code === 'Z_BUF_ERROR';
    const fault = isShort
      ? `cut short at byte ${bytes.length}`
      : `damaged after byte ${stream.bytesWritten}`;
    throw new UserError(`Its gzip data is ${fault}.`, { cause });
  }
  if (byteCount > MAX_FILE_BYTES)
    throw new UserError('Unpacked, it is larger than the limit of 256 MB.');
  return byteCount <= MAX_UNCOUNTED_BYTES ? Buffer.concat(chunks) : zlib.gunzipSync(bytes);
}
