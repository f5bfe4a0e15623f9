import fc from 'fast-check';
import { expect, it } from 'vitest';
import { overlap } from './overlap';

it('stores equal runs once, and shares the zeros between runs', () => {
  const { values, starts } = overlap(Int32Array.of(0, 7, 0, 7, 0, 0, 0, 0, 0, 0, 0, 9), 3);
  expect([...values]).toEqual([0, 0, 0, 9, 0, 7, 0, 0]);
  expect([...starts]).toEqual([4, 5, 0, 1]);
});

it('holds every run', () => {
  const run = fc.array(fc.constantFrom(0, 0, 1, 2, 2 ** 30, -(2 ** 31)), {
    minLength: 4,
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.array(run, { minLength: 1, maxLength: 60, size: 'max' }), (runs) => {
      const { values, starts } = overlap(Int32Array.from(runs.flat()), 4);
      expect([...starts].map((start) => [...values.subarray(start, start + 4)])).toEqual(runs);
    }),
    { seed: 1 },
  );
});
