// Which characters a text needs from a font.
import { MAX_CODE_POINT } from './code-point';

/** A doubled backslash comes first, so that `\\u0041` stays what it is. */
const ESCAPE = /\\\\|\\u([\da-fA-F]{4})|\\u\{([\da-fA-F]{1,6})\}|\\U([\da-fA-F]{8})/g;
/** Controls, line separators, lone surrogates, joiners and selectors: nothing is drawn for them. */
const NEEDS_NO_GLYPH = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Default_Ignorable_Code_Point}]/u;
const CHARACTERS_PER_STEP = 50_000;

/** Reads `\u00E9` (in pairs above U+FFFF), `\u{E9}` and `\U000000E9`. Other escapes stay. */
export function readEscapes(text: string): string {
  return text.replace(ESCAPE, (escape, short?: string, braced?: string, long?: string) => {
    const codePoint = parseInt(short ?? braced ?? long ?? '', 16);
    return codePoint <= MAX_CODE_POINT ? String.fromCodePoint(codePoint) : escape;
  });
}

export interface CharacterUse {
  readonly codePoint: number;
  readonly count: number;
}

/** Ascending. Not normalised, since a font is asked for the code points just as they stand. */
export function* countCharacters(text: string): Generator<void, CharacterUse[]> {
  const counts = new Map<number, number>();
  for (let index = 0, seen = 1; index < text.length; index++, seen++) {
    const codePoint = text.codePointAt(index) as number;
    if (codePoint > 0xffff) index++;
    counts.set(codePoint, (counts.get(codePoint) ?? 0) + 1);
    if (seen % CHARACTERS_PER_STEP === 0) yield;
  }
  return [...counts]
    .filter(([codePoint]) => !NEEDS_NO_GLYPH.test(String.fromCodePoint(codePoint)))
    .map(([codePoint, count]) => ({ codePoint, count }))
    .sort((a, b) => a.codePoint - b.codePoint);
}
