import type { KerningPair } from '../../../document/spacing';
import { countOf } from '../../../words';
import { isRightToLeftPair } from '../conventions';
import { type Face, tableBytes } from './face';
import { GposKerning, kernTablePairs } from './pair-tables';

/** Kerning by classes can stand for millions of pairs, each of which a project would list. */
const MAX_PAIRS = 200_000;

/** From GPOS, or else `kern`, rounded to whole pixels. `codePointsById` is by ascending code point. */
export function readKerning(
  face: Face,
  codePointsById: ReadonlyMap<number, readonly number[]>,
  unitsPerPx: number,
): { kerning: KerningPair[]; warnings: string[] } {
  const kerning: KerningPair[] = [];
  const warnings: string[] = [];
  const toPx = (units: number): number =>
    Math.sign(units) * Math.round(Math.abs(units) / unitsPerPx);
  try {
    for (const pair of listPairs(face, codePointsById, toPx)) {
      if (kerning.length === MAX_PAIRS) {
        warnings.push(`Only the first ${countOf(MAX_PAIRS, 'kerning pair')} are kept.`);
        break;
      }
      kerning.push(pair);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    warnings.push(
      `The kerning is damaged or too large to list: ${countOf(kerning.length, 'pair')} could be read.`,
    );
  }
  return { kerning: kerning.sort((a, b) => a.left - b.left || a.right - b.right), warnings };
}

function* listPairs(
  face: Face,
  codePointsById: ReadonlyMap<number, readonly number[]>,
  toPx: (units: number) => number,
): Generator<KerningPair> {
  const [gposBytes, kernBytes] = ['GPOS', 'kern'].map((tag) => tableBytes(face, tag));
  const gpos = gposBytes && new GposKerning(gposBytes, [...codePointsById.keys()]);
  const kern = kernBytes && (!gpos || gpos.isEmpty) ? kernTablePairs(kernBytes) : undefined;
  for (const [firstId, firsts] of codePointsById) {
    for (const [secondId, units] of kern?.get(firstId) ?? []) {
      const amount = toPx(units);
      if (amount === 0) continue;
      for (const left of firsts) {
        for (const right of codePointsById.get(secondId) ?? []) yield { left, right, amount };
      }
    }
    for (const [secondId, { leftToRight, rightToLeft }] of gpos?.partnersOf(firstId) ?? []) {
      if (toPx(leftToRight) === 0 && toPx(rightToLeft) === 0) continue;
      for (const first of firsts) {
        for (const second of codePointsById.get(secondId) ?? []) {
          const pair = isRightToLeftPair(first, second)
            ? { left: second, right: first, amount: toPx(rightToLeft) }
            : { left: first, right: second, amount: toPx(leftToRight) };
          if (pair.amount !== 0) yield pair;
        }
      }
    }
  }
}
