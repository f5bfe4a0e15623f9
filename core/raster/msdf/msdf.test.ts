import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tracePixels } from '../../outline/trace-pixels';
import { estimateMsdfError, rasterizeMsdf } from './msdf';
import { countWrongPixels, inkOfBitmap } from './testing/reconstruct';

const bitmaps = fc
  .tuple(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 6 }))
  .chain(([width, height]) =>
    fc
      .array(fc.constantFrom(0, 255), { minLength: width * height, maxLength: width * height })
      .map((pixels) => ({ width, height, data: Uint8Array.from(pixels) })),
  );
const ranges = fc.constantFrom(1, 2, 2.5, 3, 4, 8, 16);

describe('a pixel glyph', () => {
  test('on the grid has no wrong pixel, at any whole scale from 2 and any range', () => {
    const projections = fc.record({
      pxPerUnit: fc.integer({ min: 2, max: 6 }),
      originXPx: fc.integer({ min: -3, max: 3 }),
      originYPx: fc.integer({ min: -3, max: 3 }),
    });
    fc.assert(
      fc.property(bitmaps, projections, ranges, (bitmap, projection, rangePx) => {
        const outline = tracePixels(bitmap, 0);
        const raster = rasterizeMsdf(outline, projection, { rangePx });
        expect(countWrongPixels(raster, 16, inkOfBitmap(bitmap, projection))).toBe(0);
        expect(estimateMsdfError(outline, projection, raster)).toBe(0);
      }),
      { seed: 612, numRuns: 200 },
    );
  });
});
