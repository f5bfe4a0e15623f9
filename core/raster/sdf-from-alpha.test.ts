import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clamp } from './raster';
import { sdfFromAlpha } from './sdf-from-alpha';
import { MAP_SDF } from './sdf';
import { signedDistance } from './testing/brute-force';
import { bitmaps, errorsOf, worstError } from './testing/cases';

const STEPS_PER_PX = 255 / 8;
const encode = (distancePx) => 255 * clamp(0.75 - distancePx / 8, 0, 1);

test('a hard-edged image gives the distance to its squares, within a quarter of a pixel', () => {
  fc.assert(
    fc.property(bitmaps, fc.nat(6), (bitmap, bufferPx) => {
      const field = sdfFromAlpha({ ...bitmap, left: 0, top: 0 }, { ...MAP_SDF, bufferPx });
      expect(field.width).toBe(bitmap.width + 2 * bufferPx);
      const error = worstError(field, (x, y) => encode(signedDistance(bitmap, x + 0.5, y + 0.5)));
      expect(error / STEPS_PER_PX).toBeLessThan(0.25);
    }),
    { seed: 612, numRuns: 100 },
  );
});

test.each([3.3, 7.5, 11.8])('an anti-aliased disc of radius %d gives its distance', (radius) => {
  const distanceAt = (x, y) => Math.hypot(x - 20.3, y + 4.8) - radius;
  const box = { left: 7, top: -18, width: 27, height: 27 };
  const data = Uint8Array.from({ length: 27 * 27 }, (_, i) => {
    const [x, y] = [box.left + (i % 27), box.top + Math.floor(i / 27)];
    let samples = 0;
    for (let s = 0; s < 256; s++) {
      samples += +(distanceAt(x + ((s & 15) + 0.5) / 16, y + ((s >> 4) + 0.5) / 16) < 0);
    }
    return Math.round((255 * samples) / 256);
  });
  const field = sdfFromAlpha({ ...box, data }, MAP_SDF);
  const errors = errorsOf(field, (x, y) => encode(distanceAt(x + 0.5, y + 0.5)));
  expect(Math.max(...errors) / STEPS_PER_PX).toBeLessThan(0.5);
  expect(errors.reduce((a, b) => a + b) / errors.length / STEPS_PER_PX).toBeLessThan(0.06);
});

test('an image with no pixels gives a field with none', () => {
  const blank = { left: 0, top: 0, width: 0, height: 0, data: new Uint8Array(0) };
  expect(sdfFromAlpha(blank, MAP_SDF)).toEqual(blank);
});
