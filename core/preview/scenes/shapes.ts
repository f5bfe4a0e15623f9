import type { Point, Size } from '../../bitmap';
import type { TextStyle } from '../settings';
import type { FilledBox, StraightLine } from '../stage';

/** For text that must look as its device would show it, whatever effects are set. */
export function plainStyle(color: string): TextStyle {
  return { color, gradientColor: null, outline: null, shadow: null, rotationDegrees: 0 };
}

export function filledBox(
  color: string,
  left: number,
  top: number,
  width: number,
  height: number,
): FilledBox {
  return { kind: 'box', color, box: { left, top, width, height } };
}

/** The part of a polygon that is in view, as a box for each run of each row (even-odd rule). */
export function filledPolygon(color: string, points: readonly Point[], view: Size): FilledBox[] {
  const crossings = Array.from({ length: view.height }, (): number[] => []);
  points.forEach((from, i) => {
    const to = points[(i + 1) % points.length];
    const firstRow = Math.max(0, Math.ceil(Math.min(from.y, to.y) - 0.5));
    const endRow = Math.min(view.height, Math.ceil(Math.max(from.y, to.y) - 0.5));
    for (let row = firstRow; row < endRow; row++) {
      const x = from.x + ((row + 0.5 - from.y) / (to.y - from.y)) * (to.x - from.x);
      crossings[row].push(Math.min(view.width, Math.max(0, x)));
    }
  });
  return crossings.flatMap((xs, row) =>
    xs
      .sort((a, b) => a - b)
      .flatMap((x, i) =>
        i % 2 === 0 && xs[i + 1] > x ? filledBox(color, x, row, xs[i + 1] - x, 1) : [],
      ),
  );
}

/** The segments of a path that may be in view. */
export function strokedPath(
  color: string,
  widthPx: number,
  points: readonly Point[],
  view: Size,
): StraightLine[] {
  const reaches = (a: number, b: number, sidePx: number): boolean =>
    Math.max(a, b) > -widthPx && Math.min(a, b) < sidePx + widthPx;
  return points
    .slice(1)
    .map((to, i): StraightLine => ({ kind: 'line', from: points[i], to, widthPx, color }))
    .filter(
      ({ from, to }) => reaches(from.x, to.x, view.width) && reaches(from.y, to.y, view.height),
    );
}

/** A small round mark, as a box for each row. */
export function filledDisc(color: string, { x, y }: Point, radiusPx: number): FilledBox[] {
  const rows = Math.max(1, Math.round(radiusPx * 2));
  return Array.from({ length: rows }, (_, row) => {
    const halfWidth = Math.sqrt((rows / 2) ** 2 - (row + 0.5 - rows / 2) ** 2);
    return filledBox(color, x - halfWidth, Math.round(y - rows / 2) + row, halfWidth * 2, 1);
  });
}
