import fc from 'fast-check';
import { expect, it } from 'vitest';
import { linePoints } from './draw';
import { ellipsePoints, floodPoints, rectanglePoints, squareCorner, straightEnd } from './shapes';

const coordinate = fc.integer({ min: -20, max: 20 });
const anyPoint = fc.record({ x: coordinate, y: coordinate });
const side = fc.integer({ min: 1, max: 24 });
const anyRect = fc.record({ x: coordinate, y: coordinate, width: side, height: side });
const keys = (points) => new Set(points.map(({ x, y }) => `${x},${y}`));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 1 });

it('keeps a line within half a pixel of the true one, from either end', () => {
  check(anyPoint, anyPoint, (a, b) => {
    const points = linePoints(a, b);
    const [across, down] = [b.x - a.x, b.y - a.y];
    const length = Math.max(Math.abs(across), Math.abs(down));
    expect(keys(points).size).toBe(length + 1);
    expect(keys([points[0], points.at(-1)])).toEqual(keys([a, b]));
    for (const { x, y } of points)
      expect(Math.abs((x - a.x) * down - (y - a.y) * across)).toBeLessThanOrEqual(length / 2);
    expect(keys(linePoints(b, a))).toEqual(keys(points));
  });
});

it('gives a rectangle its area and its perimeter', () => {
  check(anyRect, (rect) => {
    const hollow = Math.max(0, rect.width - 2) * Math.max(0, rect.height - 2);
    expect(keys(rectanglePoints(rect, true)).size).toBe(rect.width * rect.height);
    expect(keys(rectanglePoints(rect, false)).size).toBe(rect.width * rect.height - hollow);
  });
});

it('fills the ellipse that its two foci define', () => {
  for (let width = 4; width <= 20; width++) {
    for (let height = width; height <= 2 * width; height++) {
      const focus = Math.sqrt(height ** 2 - width ** 2) / 2;
      const box = { x: 0, y: 0, width, height };
      const expected = rectanglePoints(box, true).filter(({ x, y }) => {
        const [across, down] = [x + 0.5 - width / 2, y + 0.5 - height / 2];
        return Math.hypot(across, down - focus) + Math.hypot(across, down + focus) <= height;
      });
      expect(ellipsePoints(box, true), `${width}x${height}`).toEqual(expected);
    }
  }
});

it('closes every ellipse, and makes it touch all four sides', () => {
  check(anyRect, (rect) => {
    const outline = ellipsePoints(rect, false);
    const spans = ['x', 'y'].map((axis) => new Set(outline.map((point) => point[axis])).size);
    expect(spans).toEqual([rect.width, rect.height]);
    const wall = keys(outline);
    const around = { x: rect.x - 1, y: rect.y - 1, width: rect.width + 2, height: rect.height + 2 };
    const outside = floodPoints(around, around, ({ x, y }) => Number(wall.has(`${x},${y}`)));
    expect(outside.length + ellipsePoints(rect, true).length).toBe(around.width * around.height);
  });
  expect(ellipsePoints({ x: 0, y: 0, width: 3, height: 3 }, false)).toHaveLength(4);
});

it('constrains towards the pointer', () => {
  const from = { x: 5, y: 5 };
  expect(squareCorner(from, { x: 4, y: 9 })).toEqual({ x: 1, y: 9 });
  expect(straightEnd(from, { x: 0, y: 6 })).toEqual({ x: 0, y: 5 });
  expect(straightEnd(from, { x: 6, y: 0 })).toEqual({ x: 5, y: 0 });
  expect(straightEnd(from, { x: 8, y: 1 })).toEqual({ x: 9, y: 1 });
});
