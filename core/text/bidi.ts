// Right-to-left and mixed text: https://www.unicode.org/reports/tr9/
import bidiFactory, { type Bidi } from 'bidi-js';

/** An odd level runs right to left. */
export interface Levels {
  readonly paragraphLevel: number;
  /** By grapheme. Absent where all is left to right. */
  readonly levels?: Uint8Array;
}

/** The right-to-left blocks, and the controls that start such a run. */
const MAY_RUN_LEFTWARD =
  /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** bidi-js reads UTF-16 units, so a character above U+FFFF goes in as a short one of its class. */
const STAND_INS: Record<string, string | undefined> = {
  R: '\u05d0',
  AL: '\u0627',
  EN: '0',
  AN: '\u0660',
  ET: '$',
  NSM: '\u0300',
  BN: '\u200b',
  ON: '!',
};

let library: Bidi | undefined;
const bidi = (): Bidi => (library ??= bidiFactory());

export function resolveLevels(
  text: string,
  graphemes: readonly string[],
  direction: 'auto' | 'ltr' | 'rtl',
): Levels {
  if (direction !== 'rtl' && !MAY_RUN_LEFTWARD.test(text)) return { paragraphLevel: 0 };
  const units = graphemes.map((grapheme) => {
    const [base] = grapheme;
    const type = bidi().getBidiCharTypeName(base);
    // Lines are split already, so the separators U+001C to U+001E must not start paragraphs.
    return type === 'B' ? '!' : base.length === 1 ? base : (STAND_INS[type] ?? 'a');
  });
  const { levels, paragraphs } = bidi().getEmbeddingLevels(units.join(''), direction);
  return { paragraphLevel: paragraphs.at(0)?.level ?? Number(direction === 'rtl'), levels };
}

export function mirrored(grapheme: string): string {
  const mirror = bidi().getMirroredCharacter(grapheme[0]);
  return mirror ? mirror + grapheme.slice(1) : grapheme;
}

/** The indexes of one line's items from left to right, by rule L2. */
export function visualOrder(items: readonly { readonly level: number }[]): number[] {
  const order = items.map((_, index) => index);
  const highest = items.reduce((most, { level }) => Math.max(most, level), 0);
  for (let level = highest; level > 0; level--) {
    for (let start = 0; start < order.length; start++) {
      let end = start;
      while (end < order.length && items[order[end]].level >= level) end++;
      for (let a = start, b = end - 1; a < b; a++, b--) [order[a], order[b]] = [order[b], order[a]];
      start = end;
    }
  }
  return order;
}
