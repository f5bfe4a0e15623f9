import { type Bitmap, INK } from '../bitmap';
import type { Contour, Outline, OutlinePoint } from './outline';

/** A little under half a pixel, so that neighbours stay distinct, like the lamps of a sign. */
export const DOT_RADIUS = 0.45;
/** How far a quarter circle's control points lie from its ends, in radii. */
const HANDLE = (4 / 3) * (Math.SQRT2 - 1);
/** Clockwise from the top. */
const SPOKES = [
  [0, 1],
  [1, 0],
  [0, -1],
  [-1, 0],
];

/** A circle for each pixel of ink. `baseline` is the number of rows above y = 0. */
export function dotPixels({ width, data }: Bitmap, baseline: number): Outline {
  const dots: Contour[] = [];
  for (let i = data.indexOf(INK); i >= 0; i = data.indexOf(INK, i + 1)) {
    dots.push(circle((i % width) + 0.5, baseline - Math.floor(i / width) - 0.5));
  }
  return dots;
}

function circle(centreX: number, centreY: number): Contour {
  return SPOKES.map(([x, y]) => {
    // The next spoke is this one turned right.
    const at = (along: number, onward: number): OutlinePoint => ({
      x: centreX + DOT_RADIUS * (x * along + y * onward),
      y: centreY + DOT_RADIUS * (y * along - x * onward),
    });
    return [at(1, 0), at(1, HANDLE), at(HANDLE, 1), at(0, 1)];
  });
}
