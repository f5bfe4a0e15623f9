import { isAssigned } from './blocks';

export interface NameMatch {
  readonly codePoint: number;
  /** 0: the whole name. 1: whole words. 2: the starts of words. 3: anywhere. */
  readonly looseness: number;
}

/** Each name is in capitals, with a space on either side of every word. */
export type NameIndex = readonly { readonly codePoint: number; readonly words: string }[];

const STEP = 256;
const PRIVATE_PLANES_START = 0xf0000;
/** Named by their number alone, or not at all. */
const NAMELESS = /[\p{Unified_Ideograph}\p{Co}]/u;

function wordsOf(text: string): string[] {
  return text.toUpperCase().match(/[A-Z\d]+/g) ?? [];
}

export function* indexNames(
  namesOf: (codePoint: number) => readonly string[],
): Generator<void, NameIndex> {
  const index = [];
  for (let codePoint = 0; codePoint < PRIVATE_PLANES_START; codePoint++) {
    if (codePoint % STEP === 0) yield;
    if (!isAssigned(codePoint) || NAMELESS.test(String.fromCodePoint(codePoint))) continue;
    for (const name of namesOf(codePoint))
      index.push({ codePoint, words: ` ${wordsOf(name).join(' ')} ` });
  }
  return index;
}

/** Names that hold every word of the query, in any order: closest and then shortest first. */
export function* searchNames(
  index: NameIndex,
  query: string,
  limit: number,
): Generator<void, NameMatch[]> {
  const wanted = wordsOf(query);
  if (wanted.length === 0) return [];
  const whole = ` ${wanted.join(' ')} `;
  /** By rank. The index ascends, so each list does too and no large sort is needed. */
  const ranked: NameMatch[][] = [];
  for (let at = 0; at < index.length; at++) {
    if (at % STEP === 0) yield;
    const { codePoint, words } = index[at];
    if (!wanted.every((word) => words.includes(word))) continue;
    let looseness = 3;
    if (words === whole) looseness = 0;
    else if (wanted.every((word) => words.includes(` ${word} `))) looseness = 1;
    else if (wanted.every((word) => words.includes(` ${word}`))) looseness = 2;
    // Pixel fonts mostly draw on the alphabets and symbols below the CJK blocks.
    const rank = looseness * 100 + (codePoint < 0x2e80 ? 0 : 50) + words.split(' ').length;
    (ranked[rank] ??= []).push({ codePoint, looseness });
  }
  const matches = new Map<number, NameMatch>();
  for (const match of ranked.flat()) {
    if (matches.size === limit) break;
    if (!matches.has(match.codePoint)) matches.set(match.codePoint, match);
  }
  return [...matches.values()];
}
