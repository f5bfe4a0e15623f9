import type { PathCommand } from 'fontkit/core';
import { withInkOnTheRight } from '../../../font/orient';
import type { Contour, Outline, OutlinePoint, Segment } from '../../../outline/outline';

/** Coordinates are 16-bit. This leaves room for scaled components. */
const MAX_COORDINATE = 2 ** 17;

/** Closed contours without segments of no length, which have no direction to measure from. */
export function outlineOfPath(commands: readonly PathCommand[]): Outline {
  const contours: Contour[] = [];
  let contour: Segment[] = [];
  let pen: OutlinePoint = { x: 0, y: 0 };
  const drawThrough = (points: readonly OutlinePoint[]): void => {
    if (points.every(({ x, y }) => x === pen.x && y === pen.y)) return;
    contour.push([pen, ...points] as unknown as Segment);
    pen = points[points.length - 1];
  };
  const close = (): void => {
    if (contour.length === 0) return;
    drawThrough([contour[0][0]]);
    contours.push(contour);
    contour = [];
  };
  for (const { command, args } of commands) {
    if (!args.every((value) => Math.abs(value) <= MAX_COORDINATE))
      throw new RangeError('A point is out of range.');
    const points = Array.from({ length: args.length / 2 }, (_, i) => ({
      x: args[2 * i],
      y: args[2 * i + 1],
    }));
    if (command === 'moveTo' || command === 'closePath') {
      close();
      pen = points.at(0) ?? pen;
    } else {
      drawThrough(points);
    }
  }
  close();
  return withInkOnTheRight(contours);
}
