/** The Unicode encoding that a file's byte-order mark, or the zeros of its first letter, show. */
export function detectUnicodeEncoding(bytes: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** UTF-8 or UTF-16 without its byte-order mark, or undefined if the bytes are neither. */
export function decodeUnicodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(detectUnicodeEncoding(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Undefined if the bytes are not text in that encoding or, without one, in UTF-8 or UTF-16. */
export function decodeText(bytes: Uint8Array, encoding?: string): string | undefined {
  if (!encoding) return decodeUnicodeText(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
