// Text files as translators save them. A Unicode encoding is recognised; a code page never is.
import { UserError } from '../core/errors';
import { decodeUnicodeText, detectUnicodeEncoding } from '../core/unicode/decode-text';
import { ENCODINGS, type Encoding, isEncoding } from '../core/unicode/encodings';
import { readFile } from './files';

export interface DecodedText {
  /** Null if none was given and the bytes are not plainly Unicode. */
  readonly encoding: Encoding | null;
  /** Bytes that mean nothing in the encoding are U+FFFD. */
  readonly text: string;
  /** Why the text is not to be trusted, to follow "Cannot read FILE: ". */
  readonly fault?: string;
}

/** In text that is otherwise valid, these betray a binary file or UTF-16 without any ASCII. */
// eslint-disable-next-line no-control-regex
const BINARY = /[\0-\x06]/;

function utf32Of(bytes: Uint8Array): Encoding | undefined {
  const start = bytes.subarray(0, 4).join();
  if (start === '255,254,0,0') return 'utf-32le';
  return start === '0,0,254,255' ? 'utf-32be' : undefined;
}

async function decodeAs(bytes: Uint8Array, encoding: Encoding): Promise<DecodedText> {
  // Loaded on demand for its tables. TextDecoder lacks the DOS pages, and in some versions of Node
  // reads Windows-1252 as Latin-1.
  const { default: iconv } = await import('iconv-lite');
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const text = iconv.decode(buffer, encoding);
  const faultAt = text.indexOf('\ufffd');
  const isUnicode = encoding.startsWith('utf-');
  // A Unicode file may hold a true U+FFFD, which then survives the way back.
  const isSound =
    (faultAt < 0 && !encoding.startsWith('utf-16')) ||
    (isUnicode &&
      !/\p{Cs}/u.test(text) &&
      iconv.encode(iconv.decode(buffer, encoding, { stripBOM: false }), encoding).equals(buffer));
  if (isSound) return { encoding, text };
  const where = faultAt < 0 ? 'it' : `line ${text.slice(0, faultAt).split('\n').length}`;
  return { encoding, text, fault: `${where} is not ${ENCODINGS[encoding]} text` };
}

export async function decodeTextFile(bytes: Uint8Array, chosen?: Encoding): Promise<DecodedText> {
  const encoding = chosen ?? utf32Of(bytes);
  if (encoding) return decodeAs(bytes, encoding);
  const text = decodeUnicodeText(bytes);
  if (text !== undefined && !BINARY.test(text) && !isStrayZero(bytes, text))
    return { encoding: detectUnicodeEncoding(bytes), text };
  return {
    encoding: null,
    text: new TextDecoder().decode(bytes),
    fault: 'it is not plainly UTF-8 or UTF-16, so its encoding must be chosen',
  };
}

/** Eight-bit text with a zero in it decodes as UTF-16 too, but its spaces and line ends vanish. */
function isStrayZero(bytes: Uint8Array, text: string): boolean {
  const hasMark = bytes[0] >= 0xfe;
  return !hasMark && (bytes.includes(0x0a) || bytes.includes(0x20)) && !/[\n ]/.test(text);
}

/** A file's text, or a `UserError` that says why it cannot be had. `encoding` is an id in `ENCODINGS`. */
export async function readTextFile(filePath: string, encoding?: string): Promise<string> {
  const id = encoding?.toLowerCase();
  if (id !== undefined && !isEncoding(id)) {
    const known = Object.keys(ENCODINGS).join(', ');
    throw new UserError(`There is no encoding "${encoding}". Choose one of ${known}.`);
  }
  const { text, fault } = await decodeTextFile(readFile(filePath), id);
  if (fault) throw new UserError(`Cannot read ${filePath}: ${fault}.`);
  return text;
}
