import { expect, test } from 'vitest';
import { outlineBounds } from './glyph-metrics';
import { artFont } from './testing/art-font';

test.each([
  [[0, 4, 0], 2],
  [[0, 4, 4, 0], 3],
  [[0, 9, 0, 0], 4],
])('the curve with heights %j peaks at %d', (heights, peak) => {
  expect(outlineBounds([[heights.map((y, x) => ({ x, y }))]]).yMax).toBeCloseTo(peak, 9);
});

test("a pixel font's metrics follow its x, and its underline stays in the cell", () => {
  const { font, draw } = artFont({ x: ['.', '.', '#', '.'] });
  expect(font.metrics).toMatchObject({ xHeight: 1, underline: { top: 0, thickness: 1 } });
  draw('x', ['#', '#', '#', '.']);
  expect(font.metrics).toMatchObject({ xHeight: 3, strikethrough: { top: 2, thickness: 1 } });
});
