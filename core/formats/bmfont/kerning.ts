import type { KerningPair } from '../../document/spacing';
import type { Font } from '../../font/font';
import { PixelFont } from '../../font/pixel-font';
import { formatCodePoint } from '../../unicode/code-point';
import { kerningWithin } from '../shared/cannot-hold';

/** A font whose tables can say which pairs are worth measuring. */
export interface KerningIndex {
  /** For each of the code points, those of them that may kern when they follow it. */
  kerningPartners(codePoints: readonly number[]): (left: number) => readonly number[];
}

/** Measuring a pair means shaping it. This many take a few seconds. */
const MAX_PAIRS_MEASURED = 250_000;

/** In font units, by left and then right code point. */
export function findKerning(
  font: Font & Partial<KerningIndex>,
  codePoints: readonly number[],
): { pairs: KerningPair[]; warnings: string[] } {
  if (font instanceof PixelFont)
    return { pairs: kerningWithin({ font, codePoints }), warnings: [] };

  const allPartnersOf = font.kerningPartners?.(codePoints) ?? (() => codePoints);
  let covered = codePoints;
  const partnersOf = (left: number): number[] =>
    allPartnersOf(left).filter((right) => right <= covered[covered.length - 1]);
  while (!isAffordable(covered, partnersOf))
    covered = covered.slice(0, Math.floor(covered.length * 0.9));
  const pairs: KerningPair[] = [];
  for (const left of covered) {
    for (const right of partnersOf(left)) {
      const amount = font.kerning(left, right);
      if (amount !== 0) pairs.push({ left, right, amount });
    }
  }
  pairs.sort((a, b) => a.left - b.left || a.right - b.right);
  if (covered === codePoints) return { pairs, warnings: [] };
  const last = formatCodePoint(covered[covered.length - 1]);
  return {
    pairs,
    warnings: [
      `The font has too many pairs to measure, so only characters up to ${last} are kerned. Export fewer characters to kern them all.`,
    ],
  };
}

function isAffordable(
  lefts: readonly number[],
  partnersOf: (left: number) => readonly number[],
): boolean {
  let count = 0;
  return lefts.every((left) => (count += partnersOf(left).length) <= MAX_PAIRS_MEASURED);
}
