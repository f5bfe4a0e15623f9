import fc from 'fast-check';
import { expect, test } from 'vitest';
import { artFont } from '../font/testing/art-font';
import { buildScene } from './build-scene';
import { composite } from './composite';
import { RasterCache } from './raster-cache';

const PAINT = { paper: [0, 0, 0], ink: [255, 255, 255], missingInk: [255, 0, 0] };
const { font } = artFont({
  X: ['####', '####', '####', '####'],
  L: ['#...', '#...', '###.', '....'],
});

function render(text, view, showsField = false) {
  const fullView = { paddingPx: 0, scrollTopPx: 0, ...view };
  const { scene, rasters } = buildScene(font, text, fullView, new RasterCache());
  const { data } = composite(scene, rasters, { ...PAINT, showsField });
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
