import fc from 'fast-check';
import { expect, test } from 'vitest';
import { artFont } from '../font/testing/art-font';
import { buildScene } from './build-scene';
import { changedBoxes } from './changed-boxes';
import { composite } from './composite';
import { RasterCache } from './raster-cache';

const PAINT = { paper: [0, 0, 0], ink: [255, 255, 255], missingInk: [255, 0, 0] };
const { font } = artFont({
  X: ['####', '####', '####', '####'],
  L: ['#...', '#...', '###.', '....'],
});

function render(text, view, showsField = false) {
  const fullView = { paddingPx: 0, scrollTopPx: 0, ...view };
  const picture = buildScene(font, text, fullView, new RasterCache());
  const { data } = composite(picture, { ...PAINT, showsField });
  return Array.from({ length: view.height }, (_, y) =>
    Array.from({ length: view.width }, (_, x) => data.subarray((y * view.width + x) * 4)),
  );
}

const art = (rows) =>
  rows.map((row) =>
    row.map(([red, green]) => (green > 127 ? '#' : red > 127 ? '?' : '.')).join(''),
  );

test('pixels take a whole zoom, and a missing character is a box of another colour', () => {
  expect(art(render('Lz', { mode: 'pixel', sizePx: 5.9, width: 8, height: 4 }))).toEqual([
    '#...???.',
    '#...?.?.',
    '###.???.',
    '........',
  ]);
});

test('a scrolled view shows later lines', () => {
  const view = { mode: 'pixel', sizePx: 4, width: 4, height: 3, scrollTopPx: 37 };
  expect(art(render('XXXXXXXXXLX', view))).toEqual(['#...', '###.', '....']);
});

test('an SDF draws the shape in the right place, and its field on request', () => {
  const view = { sizePx: 12, width: 16, height: 16, paddingPx: 2 };
  const sdf = { ...view, mode: 'sdf' };
  expect(art(render('L', sdf))).toEqual(art(render('L', { ...view, mode: 'pixel' })));
  // 191.25 - 31.875 d, at a texel's distance outside the stem and then inside it.
  expect(
    render('L', sdf, true)[4]
      .slice(1, 3)
      .map(([red]) => red),
  ).toEqual([159, 223]);
});

test('glyphs that share a screen pixel show no seam', () => {
  fc.assert(
    fc.property(fc.integer({ min: 400, max: 3000 }), (hundredths) => {
      const sizePx = hundredths / 100;
      const side = Math.ceil(3 * sizePx);
      const rows = render('XXX\nXXX\nXXX', { mode: 'aa', sizePx, width: side, height: side });
      const inner = rows.slice(0, -1).flatMap((row) => row.slice(0, -1).map(([red]) => red));
      // Only where four glyphs meet can their rounding lose one step.
      expect(Math.min(...inner)).toBeGreaterThanOrEqual(254);
      expect(inner.filter((red) => red < 255).length).toBeLessThanOrEqual(4);
    }),
    { seed: 612, numRuns: 60 },
  );
});

test.each(['pixel', 'aa', 'sdf'])(
  'after an edit, painting the changed boxes alone is enough: %s',
  (mode) => {
    const { font, draw } = artFont({ A: ['###', '#.#', '###'], B: ['#..', '.#.', '..#'] });
    const view = { mode, sizePx: 7.3, width: 70, height: 18, paddingPx: 0, scrollTopPx: 1 };
    const cache = new RasterCache();
    const before = buildScene(font, 'BABBBBBB\nBBA', view, cache);
    const { data } = composite(before, PAINT);
    draw('A', ['...', '.#.', '...']);
    const after = buildScene(font, 'BABBBBBB\nBBA', view, cache);
    const boxes = changedBoxes(before, after);
    for (const box of boxes) {
      const part = composite(after, PAINT, box).data;
      for (let y = 0; y < box.height; y++) {
        const row = part.subarray(y * box.width * 4, (y + 1) * box.width * 4);
        data.set(row, ((box.top + y) * view.width + box.left) * 4);
      }
    }
    expect(data).toEqual(composite(after, PAINT).data);
    expect(boxes).toHaveLength(4);
  },
);
