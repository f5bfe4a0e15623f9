// Turns staircases into diagonals by cutting corners at 45 degrees. The corners of E and L, the
// arms of + and t, and lone dots stay square, and nothing grows beyond the pixels' own bounds.
import type { Bitmap } from '../bitmap';
import type { Contour, Outline, OutlinePoint } from './outline';
import { tracePixels } from './trace-pixels';

/** Where pixels touch at a corner. It makes a diagonal 1.06 pixels thick, to match the stems. */
const CONTACT_CUT = 0.75;
/** On the side of a thicker stroke, where it adds as much ink as the next cut takes away. */
const STEP_CUT = 0.5;

interface Corner extends OutlinePoint {
  /** Of the edge that leaves it. */
  readonly length: number;
  readonly dx: number;
  readonly dy: number;
  /** Cutting an inner corner adds ink. */
  readonly isInner: boolean;
}

/** `baseline` is the number of rows above y = 0. */
export function smoothPixels(bitmap: Bitmap, baseline: number): Outline {
  const contours = tracePixels(bitmap, baseline, 'joined').map(cornersOf);
  const visits = new Map<string, number>();
  for (const { x, y } of contours.flat())
    visits.set(`${x},${y}`, (visits.get(`${x},${y}`) ?? 0) + 1);
  const isContact = ({ x, y }: Corner): boolean => visits.get(`${x},${y}`) === 2;
  return contours.map((corners) => polygon(cutCorners(corners, cutsOf(corners, isContact))));
}

function around<Item>(ring: readonly Item[], index: number): Item {
  return ring[(index + ring.length) % ring.length];
}

function cornersOf(contour: Contour): Corner[] {
  return contour.map(([{ x, y }, to], i) => {
    const [from] = around(contour, i - 1);
    const [dx, dy] = [Math.sign(to.x - x), Math.sign(to.y - y)];
    const length = Math.abs(to.x - x + to.y - y);
    return { x, y, length, dx, dy, isInner: (x - from.x) * dy > (y - from.y) * dx };
  });
}

/** How far along both of its edges each corner is cut. */
function cutsOf(corners: readonly Corner[], isContact: (corner: Corner) => boolean): number[] {
  /** The indexes of the corners that lie one pixel along the contour. */
  const adjacent = (i: number): number[] =>
    [i - 1, i + 1].filter((other) => around(corners, Math.min(i, other)).length === 1);
  const isOuter = (i: number): boolean => !around(corners, i).isInner;
  const endsThinStroke = (i: number): boolean => adjacent(i).some(isOuter);
  const isStep = (i: number): boolean =>
    isOuter(i - 1) && isOuter(i + 1) && adjacent(i).some((other) => !endsThinStroke(other));

  const fills = corners.map((corner, i) => {
    if (!corner.isInner) return 0;
    return isContact(corner) ? CONTACT_CUT : isStep(i) ? STEP_CUT : 0;
  });
  // Steps that lead up to a contact lie on its line, or there would be a nick between them.
  const deepen = (i: number): void => {
    for (const outer of adjacent(i).filter(isOuter)) {
      const next = (2 * outer - i + fills.length) % fills.length;
      if (adjacent(outer).length < 2 || fills[next] !== STEP_CUT) continue;
      fills[next] = CONTACT_CUT;
      deepen(next);
    }
  };
  corners.forEach((corner, i) => isContact(corner) && deepen(i));
  // An outer corner is cut to continue the line of the inner one next to it.
  return corners.map((corner, i) => {
    if (corner.isInner) return fills[i];
    const fill = Math.max(0, ...adjacent(i).map((other) => around(fills, other)));
    return fill > 0 ? 1 - fill : 0;
  });
}

/** What is left of each edge: its two new ends, or the point where the cuts at its ends cross. */
function cutCorners(corners: readonly Corner[], cuts: readonly number[]): OutlinePoint[] {
  return corners.flatMap(({ x, y, length, dx, dy }, i) => {
    const at = (along: number, left = 0): OutlinePoint => ({
      x: x + dx * along - dy * left,
      y: y + dy * along + dx * left,
    });
    const [start, end] = [cuts[i], length - around(cuts, i + 1)];
    return start < end ? [at(start), at(end)] : [at((start + end) / 2, (start - end) / 2)];
  });
}

/** With a point only at each turn. */
function polygon(points: readonly OutlinePoint[]): Contour {
  const turns = points
    .filter(({ x, y }, i) => x !== around(points, i - 1).x || y !== around(points, i - 1).y)
    .filter(({ x, y }, i, distinct) => {
      const [from, to] = [around(distinct, i - 1), around(distinct, i + 1)];
      return (x - from.x) * (to.y - y) !== (y - from.y) * (to.x - x);
    });
  return turns.map((from, i) => [from, around(turns, i + 1)]);
}
