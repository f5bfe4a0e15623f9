import { UserError } from '../../errors';
import { decodeUnicodeText, detectUnicodeEncoding } from '../../unicode/decode-text';
import type { Entry } from './entries';
import { parseBinary } from './parse-binary';
import { parseJson } from './parse-json';
import { parseText } from './parse-text';
import { detectSyntax } from './syntax';

/** The records of a descriptor in any of its four forms. */
export async function parseDescriptor(
  bytes: Uint8Array,
): Promise<{ entries: Entry[]; warnings: string[] }> {
  const syntax = detectSyntax(bytes);
  if (!syntax) throw new UserError('It is not a BMFont descriptor.');
  const warnings: string[] = [];
  const decode = (part: Uint8Array): string => {
    const text = decodeUnicodeText(part);
    if (text !== undefined) return text;
    warnings.push(
      'The descriptor is not valid Unicode text, so letters beyond ASCII in its names may be wrong.',
    );
    const encoding = detectUnicodeEncoding(part);
    // Some versions of Node read Windows-1252 as Latin-1, except as a stream.
    if (encoding === 'utf-8') return new TextDecoder('windows-1252').decode(part, { stream: true });
    return new TextDecoder(encoding).decode(part);
  };
  if (syntax === 'binary') return { entries: parseBinary(bytes, decode), warnings };
  const parse =
    syntax === 'xml'
      ? (await import('./parse-xml')).parseXml
      : syntax === 'json'
        ? parseJson
        : parseText;
  return { entries: parse(decode(bytes)), warnings };
}
