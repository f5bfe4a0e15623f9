import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { decodePng } from './png';

it('reads every filter of RGB and RGBA as pngjs does', () => {
  const image = fc.record({
    width: fc.integer({ min: 1, max: 6 }),
    height: fc.integer({ min: 1, max: 6 }),
    // Few colours too, so that neighbours are often equal.
    samples: fc.oneof(
      fc.uint8Array({ minLength: 144, maxLength: 144 }),
      fc
        .array(fc.constantFrom([0, 0, 0, 255], [255, 255, 255, 255], [255, 0, 0, 255]), {
          minLength: 36,
          maxLength: 36,
        })
        .map((pixels) => Uint8Array.from(pixels.flat())),
    ),
    colorType: fc.constantFrom(2, 6),
    filterType: fc.integer({ min: -1, max: 4 }),
  });
  const readsAlike = fc.property(image, ({ width, height, samples, ...options }) => {
    const data = Buffer.from(samples.subarray(0, width * height * 4));
    const file = PNG.sync.write({ width, height, data }, options);
    expect(decodePng(file, 'a.png').data).toEqual(new Uint8Array(PNG.sync.read(file).data));
  });
  fc.assert(readsAlike, { seed: 1, numRuns: 300 });
});

it('refuses a file with any one byte damaged', () => {
  const file = PNG.sync.write({ width: 2, height: 2, data: Buffer.alloc(16, 200) });
  for (let at = 0; at < file.length; at++) {
    const damaged = file.map((byte, i) => (i === at ? byte ^ 1 : byte));
    expect(() => decodePng(damaged, 'a.png'), `byte ${at}`).toThrow('Cannot read a.png');
  }
});
