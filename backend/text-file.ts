import { UserError } from '../core/errors';
import { decodeText } from '../core/unicode/decode-text';
import { readFile } from './files';

/** A text file in UTF-8 or UTF-16, or in `encoding` (a WHATWG label): a code page is never guessed. */
export function readTextFile(filePath: string, encoding?: string): string {
  const text = decodeText(readFile(filePath), encoding);
  if (text !== undefined) return text;
  throw new UserError(
    encoding
      ? `Cannot read ${filePath}: it is not ${encoding} text.`
      : `Cannot read ${filePath}: it is not UTF-8 or UTF-16 text. Name its encoding, or save it as UTF-8.`,
  );
}
