import fc from 'fast-check';
import { expect, it } from 'vitest';
import { anySketch, jobOf } from '../shared/testing/jobs';
import { atlasGlyphs } from './glyph-rasters';

it('knows the box of a pixel glyph before it is drawn', () => {
  const sketches = anySketch(fc.nat(200), { width: 9, height: 13 });
  const kinds = fc.constantFrom('bitmap' as const, 'sdf' as const, 'msdf' as const);
  fc.assert(
    fc.property(sketches, kinds, fc.integer({ min: 1, max: 40 }), (sketch, kind, sizePx) => {
      const settings = { kind, sizePx, rangePx: kind === 'bitmap' ? 0 : 3 };
      for (const { left, top, width, height, draw } of atlasGlyphs(
        jobOf(sketch),
        settings,
        () => {},
      ))
        expect(draw()).toMatchObject({ left, top, width, height });
    }),
    { seed: 1, numRuns: 150 },
  );
});
