import { detectUnicodeEncoding } from '../../unicode/decode-text';

const HEAD_BYTES = 65536;

/** Which of its four forms a BMFont descriptor is in, if it is one. */
export function detectSyntax(bytes: Uint8Array): 'binary' | 'text' | 'xml' | 'json' | undefined {
  if (String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF' && bytes[3] < 9) return 'binary';
  const decoder = new TextDecoder(detectUnicodeEncoding(bytes));
  const head = decoder.decode(bytes.subarray(0, HEAD_BYTES)).trimStart();
  if (head.startsWith('<'))
    return /<font[\s>]/i.test(head) && /<(info|common)\s/i.test(head) ? 'xml' : undefined;
  if (head.startsWith('{')) return /"(xadvance|scaleW|stretchH)"/i.test(head) ? 'json' : undefined;
  return /^[ \t]*(info[ \t]+face|common[ \t]+lineHeight)[ \t]*=/im.test(head) ? 'text' : undefined;
}
