// The form in which both shells carry calls, answers and events.
import { decode, encode } from '@msgpack/msgpack';

export function pack(value: unknown): Uint8Array<ArrayBuffer> {
  return encode(value, { ignoreUndefined: true });
}

export function unpack(bytes: Uint8Array): unknown {
  // Not a Buffer: the pixels in it would be Buffers too, whose `slice` does not copy.
  return decode(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength));
}
