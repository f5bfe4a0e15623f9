const SAMPLE_BYTES = 65536;

/** Spaces and line ends count most: as halves of other characters they are rare. */
function asciiWeight(byte: number): number {
  return byte === 0x0a || byte === 0x20 ? 8 : Number(byte !== 0 && byte < 0x80);
}

/** The Unicode encoding that a file's byte-order mark, or the zeros beside its ASCII, show. */
export function detectUnicodeEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  let little = 0;
  let big = 0;
  for (let i = 0; i + 1 < Math.min(bytes.length, SAMPLE_BYTES); i += 2) {
    if (bytes[i + 1] === 0) little += asciiWeight(bytes[i]);
    if (bytes[i] === 0) big += asciiWeight(bytes[i + 1]);
  }
  if (little + big === 0) return 'utf-8';
  return little >= big ? 'utf-16le' : 'utf-16be';
}

/** UTF-8 or UTF-16 without its byte-order mark, or undefined if the bytes are neither. */
export function decodeUnicodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(detectUnicodeEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
