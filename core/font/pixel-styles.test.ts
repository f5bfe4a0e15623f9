import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromTextArt } from '../bitmap';
import { DOT_RADIUS } from '../outline/dot-pixels';
import { smoothPixels } from '../outline/smooth-pixels';
import { tracePixels } from '../outline/trace-pixels';
import { outlineBounds } from './glyph-metrics';
import { clockwiseArea } from './orient';
import { artFont } from './testing/art-font';

const pointsOf = (outline) =>
  outline.map((contour) => contour.map(([{ x, y }]) => `${x},${y}`).sort());

function windingAt(outline, x, y) {
  return outline.flat().reduce((sum, [from, to]) => {
    if (from.y > y === to.y > y) return sum;
    const crossing = from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
    return crossing < x ? sum + Math.sign(to.y - from.y) : sum;
  }, 0);
}

test('a staircase becomes one straight stroke', () => {
  expect(pointsOf(smoothPixels(fromTextArt(['..#', '.#.', '#..']), 3))).toEqual([
    ['0,0', '0,0.75', '0.75,0', '2.25,3', '3,2.25', '3,3'],
  ]);
});

test.each([[['.#.', '###', '.#.']], [['###', '#..', '##.', '#..', '###']], [['#.', '..', '##']]])(
  '%j stays square',
  (rows) => {
    const bitmap = fromTextArt(rows);
    expect(pointsOf(smoothPixels(bitmap, 0))).toEqual(pointsOf(tracePixels(bitmap, 0)));
  },
);

test('smoothing keeps the bounds, never overlaps itself, and leaves the middle of each pixel', () => {
  const anyRows = fc.array(fc.stringMatching(/^[.#]{5}$/), { minLength: 5, maxLength: 5 });
  fc.assert(
    fc.property(anyRows, (rows) => {
      const outline = smoothPixels(fromTextArt(rows), 5);
      expect(outlineBounds(outline)).toEqual(outlineBounds(tracePixels(fromTextArt(rows), 5)));
      const middles = rows.map((row, y) =>
        [...row].map((_, x) => '.#'[windingAt(outline, x + 0.5, 4.5 - y)]).join(''),
      );
      expect(middles).toEqual(rows);
      const windings = Array.from({ length: 900 }, (_, i) =>
        windingAt(outline, (i % 30) / 6 + 0.01, Math.floor(i / 30) / 6 + 0.03),
      );
      expect(windings.filter((winding) => winding !== 0 && winding !== 1)).toEqual([]);
    }),
    { seed: 4, numRuns: 200 },
  );
});

test('a styled font follows edits, and keeps its other glyphs', () => {
  const { font, draw } = artFont({ a: ['#.', '..'], b: ['##', '..'] });
  const dots = font.styled('dots');
  const [a, b] = [dots.glyph(97), dots.glyph(98)];
  expect(outlineBounds(a.outline).xMax).toBeCloseTo(0.5 + DOT_RADIUS);
  expect(clockwiseArea(a.outline[0])).toBeGreaterThan(0);
  draw('a', ['##', '#.']);
  expect(dots.glyph(97).outline).toHaveLength(3);
  expect(font.styled('dots').glyph(98)).toBe(b);
  expect(font.styled('square')).toBe(font);
});
