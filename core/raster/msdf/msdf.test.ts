import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IO_ABF, lacksIo } from '../../../backend/testing/data';
import { fromTextArt } from '../../bitmap';
import { readAbf } from '../../formats/abf/abf';
import { tracePixels } from '../../outline/trace-pixels';
import { estimateMsdfError, rasterizeMsdf } from './msdf';
import { countWrongPixels, inkOfBitmap, sampleMedian } from './testing/reconstruct';

const scaled = (pxPerUnit, originXPx = 0, originYPx = 0) => ({ pxPerUnit, originXPx, originYPx });
const points = (...pairs) => pairs.map(([x, y]) => ({ x, y }));
const polygon = (...pairs) => pairs.map((from, i) => points(from, pairs[(i + 1) % pairs.length]));
const rectangle = (left, bottom, right, top) =>
  polygon([left, bottom], [left, top], [right, top], [right, bottom]);
const reversed = (contour) => contour.map((segment) => segment.toReversed()).reverse();
const RANGE = { rangePx: 4 };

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
    const shift = fc.integer({ min: -3, max: 3 });
    const projections = fc
      .tuple(fc.integer({ min: 2, max: 6 }), shift, shift)
      .map((all) => scaled(...all));
    fc.assert(
      fc.property(bitmaps, projections, ranges, (bitmap, projection, rangePx) => {
        const outline = tracePixels(bitmap, 0);
        const raster = rasterizeMsdf(outline, projection, { rangePx });
        expect(countWrongPixels(raster, 16, inkOfBitmap(bitmap, projection))).toBe(0);
        expect(estimateMsdfError(outline, projection, raster)).toBe(0);
      }),
      { seed: 612, numRuns: 150 },
    );
  });

  test.skipIf(lacksIo()).each([2, 4])('of Io has no wrong pixel at %i texels a pixel', (scale) => {
    const { glyphs } = readAbf(fs.readFileSync(IO_ABF));
    expect(glyphs.size).toBeGreaterThan(1000);
    // Between four texels, the picture depends on those alone and the truth on their four pixels.
    // So each such arrangement is enlarged once, however many glyphs have it.
    const wrongByCell = new Map();
    const failures = [];
    for (const [codePoint, bitmap] of glyphs) {
      const raster = rasterizeMsdf(tracePixels(bitmap, 0), scaled(scale), RANGE);
      const { left, top, width, height, data } = raster;
      const isInk = inkOfBitmap(bitmap, scaled(scale));
      const texels = new Int32Array(width * height).map((_, i) => {
        const ink = isInk(left + (i % width) + 0.5, top + Math.floor(i / width) + 0.5);
        return data[3 * i] | (data[3 * i + 1] << 8) | (data[3 * i + 2] << 16) | (ink << 24);
      });
      let wrong = 0;
      for (let y = 0; y < height - 1; y++) {
        for (let x = 0, i = y * width; x < width - 1; x++, i++) {
          const upper = texels[i] * 2 ** 25 + texels[i + 1];
          const lower = texels[i + width] * 2 ** 25 + texels[i + width + 1];
          let known = wrongByCell.get(upper);
          if (!known) wrongByCell.set(upper, (known = new Map()));
          if (!known.has(lower)) {
            const cell = { left: left + x + 0.5, top: top + y + 0.5, width: 1, height: 1 };
            known.set(lower, countWrongPixels(raster, 16, isInk, cell));
          }
          wrong += known.get(lower);
        }
      }
      if (wrong > 0) failures.push(codePoint.toString(16));
    }
    expect(failures).toEqual([]);
  });

  test.each([
    ['#.', '.#'],
    ['.#', '#.'],
  ])('keeps a corner contact off the grid too: %s %s', (...rows) => {
    const bitmap = fromTextArt(rows);
    const projection = scaled(5.3, 0.4, 0.65);
    const raster = rasterizeMsdf(tracePixels(bitmap, 0), projection, RANGE);
    const aroundContact = { left: 4.7, top: 4.95, width: 2, height: 2 };
    expect(countWrongPixels(raster, 16, inkOfBitmap(bitmap, projection), aroundContact)).toBe(0);
  });
});

test("bytes are msdfgen's: half way on the outline, higher inside, mitred past a corner", () => {
  const raster = rasterizeMsdf([rectangle(0, 0, 8, 8)], scaled(1), RANGE);
  expect(raster).toMatchObject({ left: -2, top: -10, width: 12, height: 12 });
  const steps = [-1.5, -0.5, 0.5, 1.5, 2.5];
  expect(steps.map((x) => sampleMedian(raster, x, -4.5))).toEqual([32, 96, 159, 223, 255]);
  expect(steps.map((x) => sampleMedian(raster, x, -x))).toEqual([32, 96, 159, 223, 255]);
});

describe('an outline', () => {
  const inside = (left, bottom, right, top) => (x, y) =>
    x > left && x < right && -y > bottom && -y < top;

  test('has no seam where contours overlap, whichever way they run', () => {
    const bars = [
      [0, 6, 18, 12],
      [6, 0, 12, 18],
    ];
    const isInk = (x, y) => bars.some((bar) => inside(...bar)(x, y));
    const outline = bars.map((bar) => rectangle(...bar));
    for (const contours of [outline, outline.map(reversed)]) {
      const raster = rasterizeMsdf(contours, scaled(1), RANGE);
      expect(countWrongPixels(raster, 16, isInk)).toBe(0);
      expect(sampleMedian(raster, 6, -9)).toBe(255);
    }
  });

  test('keeps a stroke that is thinner than a texel', () => {
    const bar = [0.625, 0, 1.25, 20];
    const raster = rasterizeMsdf([rectangle(...bar)], scaled(1), RANGE);
    const middle = { left: -1, top: -14, width: 4, height: 8 };
    expect(countWrongPixels(raster, 16, inside(...bar), middle)).toBe(0);
  });

  test('keeps the one corner of a teardrop', () => {
    const teardrop = [[points([0, 0], [-30, 40], [30, 40], [0, 0])]];
    const raster = rasterizeMsdf(teardrop, scaled(1), RANGE);
    expect(sampleMedian(raster, 0, -0.1)).toBeGreaterThan(127.5);
    expect(sampleMedian(raster, 0, 0.1)).toBeLessThan(127.5);
  });

  test('of any tangle of lines and curves comes out close to its shape', () => {
    const point = fc.tuple(fc.integer({ min: 0, max: 8 }), fc.integer({ min: 0, max: 8 }));
    const contours = fc
      .array(fc.array(point, { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 4 })
      .map((starts) =>
        starts.map((start, i) => points(...start, starts[(i + 1) % starts.length][0])),
      );
    fc.assert(
      fc.property(fc.array(contours, { maxLength: 3 }), (outline) => {
        const raster = rasterizeMsdf(outline, scaled(6), RANGE);
        expect(raster.data).toHaveLength(raster.width * raster.height * 3);
        expect(estimateMsdfError(outline, scaled(6), raster)).toBeLessThan(0.02);
      }),
      { seed: 612, numRuns: 150 },
    );
  });

  test('that is blank has no texels and no error', () => {
    const raster = rasterizeMsdf([], scaled(1), RANGE);
    expect(raster).toMatchObject({ width: 0, height: 0 });
    expect(estimateMsdfError([], scaled(1), raster)).toBe(0);
  });
});

test("the error estimate is the share of the glyph's box that is drawn wrongly", () => {
  const bitmap = fromTextArt(['.##..', '#..#.', '.##.#']);
  const outline = tracePixels(bitmap, 0);
  const projection = scaled(1.2, 0.3, 0.1);
  const raster = rasterizeMsdf(outline, projection, RANGE);
  const share = countWrongPixels(raster, 16, inkOfBitmap(bitmap, projection)) / (7 * 4 * 16 * 16);
  expect(share).toBeGreaterThan(0.005);
  expect(estimateMsdfError(outline, projection, raster)).toBeCloseTo(share, 3);
});
