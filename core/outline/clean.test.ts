import fc from 'fast-check';
import { expect, it } from 'vitest';
import { noiseGlyphs } from '../formats/truetype/testing/fonts';
import { isKnownClean, movePoints } from './clean';
import { tracePixels } from './trace-pixels';
import { removeOverlaps } from './union';

it('a search would find nothing to change in traced pixels, moved or not', () => {
  const contacts = fc.constantFrom('apart' as const, 'joined' as const);
  fc.assert(
    fc.property(fc.nat(), contacts, (seed, contact) => {
      const [bitmap] = noiseGlyphs([seed], 9, 9).values();
      const traced = tracePixels(bitmap, 7, contact);
      for (const outline of [
        traced,
        movePoints(traced, ({ x, y }) => ({ x: x / 3 - 1, y: y * 7 })),
      ]) {
        const copy = [...outline];
        expect([isKnownClean(outline), isKnownClean(copy)]).toEqual([true, false]);
        expect(removeOverlaps(copy)).toBe(copy);
      }
    }),
    { seed: 1, numRuns: 100 },
  );
});
