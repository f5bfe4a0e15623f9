import { expect, test } from 'vitest';
import { fromTextArt } from '../bitmap';
import { tracePixels } from './trace-pixels';

const corners = (rows, baseline) =>
  tracePixels(fromTextArt(rows), baseline).map((contour) =>
    contour.map(([{ x, y }]) => `${x},${y}`).join(' '),
  );

test('pixels merge into a clockwise contour and an anticlockwise hole, y up from the baseline', () => {
  expect(corners(['###', '#.#', '###'], 2)).toEqual(['0,2 3,2 3,-1 0,-1', '1,1 1,0 2,0 2,1']);
});

test('pixels that touch only at a corner stay apart', () => {
  expect(corners(['#.', '.#'], 2)).toEqual(['0,2 1,2 1,1 0,1', '1,1 2,1 2,0 1,0']);
  expect(corners(['.#', '#.'], 2)).toEqual(['1,2 2,2 2,1 1,1', '0,1 1,1 1,0 0,0']);
});
