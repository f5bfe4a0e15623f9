// What the designer may mean by the text in the search field.
import { codePointsOf } from '../text/pen-positions';
import { isScalarValue, parseCodePoint } from './code-point';

export interface Query {
  /** Code points that the text spells out, best first. */
  readonly literal: readonly number[];
  /** Text to look for in character names, if it could be part of one. */
  readonly name?: string;
  /** A reading too unlikely to come before the names, such as "face" for U+FACE. */
  readonly fallback: readonly number[];
}

const MAX_LITERALS = 50;
export const MAX_NAME_QUERY_LENGTH = 100;

function usable(codePoints: readonly (number | undefined)[]): number[] {
  return [...new Set(codePoints)]
    .filter((each): each is number => each !== undefined && isScalarValue(each))
    .slice(0, MAX_LITERALS);
}

export function parseQuery(typed: string): Query {
  // A lone space, of any kind, is a character like any other.
  const text = typed.trim() || typed.slice(0, 1);
  const only = (...codePoints: (number | undefined)[]): Query => ({
    literal: usable(codePoints),
    fallback: [],
  });
  if (codePointsOf(text).length <= 1) return only(...codePointsOf(text));
  const hex = /^(?:u\+|0x|\\u\{?|&#x)([\da-f]*)[};]?$/i.exec(text)?.[1];
  if (hex !== undefined) return only(parseCodePoint(hex));
  const decimal = /^&#(\d+);?$/.exec(text)?.[1];
  if (decimal !== undefined) return only(Number(decimal));
  if (!/^[a-z\d][a-z\d _-]*$/i.test(text))
    return only(...codePointsOf(text.normalize('NFC')), ...codePointsOf(text));

  const bareHex = usable([parseCodePoint(text)]);
  const name = text.slice(0, MAX_NAME_QUERY_LENGTH);
  return /\d/.test(text)
    ? { literal: bareHex, name, fallback: [] }
    : { literal: [], name, fallback: bareHex };
}
