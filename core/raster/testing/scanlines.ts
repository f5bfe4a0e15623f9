// Slow, plain calculations on any outline, from the non-zero rule applied along closely spaced
// lines. They share no code with the rasterisers. All is in pixels, y down.
import type { Projection } from '../../outline/flatten';
import type { Outline, Segment } from '../../outline/outline';

const LINES_PER_PX = 1024;
const CHORDS_PER_CURVE = 512;
/** Crossings closer than this are one: two edges lie on each other there. */
const SAME_PLACE_PX = 1e-8;
const BINOMIALS = [[], [], [1, 1], [1, 2, 1], [1, 3, 3, 1]];

type Pair = [number, number];

function pointsOf(segment: Segment, { pxPerUnit, originXPx, originYPx }: Projection): Pair[] {
  const chords = segment.length === 2 ? 1 : CHORDS_PER_CURVE;
  return Array.from({ length: chords + 1 }, (_, step): Pair => {
    const t = step / chords;
    let [x, y] = [0, 0];
    segment.forEach((point, i) => {
      const weight = BINOMIALS[segment.length][i] * t ** i * (1 - t) ** (segment.length - 1 - i);
      x += weight * point.x;
      y += weight * point.y;
    });
    return [originXPx + x * pxPerUnit, originYPx - y * pxPerUnit];
  });
}

/** By each line's level, the places where ink starts and stops in turn. Axis 0 runs along x. */
function inkLimits(outline: Outline, projection: Projection, axis: 0 | 1): Map<number, number[]> {
  const crossings = new Map<number, Pair[]>();
  // Off the middle of its band, so that no line runs through a vertex of a test's grid.
  const offset = 0.5001;
  const lineOf = (point: Pair): number => Math.ceil(point[1 - axis] * LINES_PER_PX - offset);
  for (const segment of outline.flat()) {
    const points = pointsOf(segment, projection);
    for (let i = 1; i < points.length; i++) {
      const [a, b] = [points[i - 1], points[i]];
      const end = Math.max(lineOf(a), lineOf(b));
      for (let line = Math.min(lineOf(a), lineOf(b)); line < end; line++) {
        const rise = b[1 - axis] - a[1 - axis];
        const share = ((line + offset) / LINES_PER_PX - a[1 - axis]) / rise;
        if (!crossings.has(line)) crossings.set(line, []);
        crossings.get(line)?.push([a[axis] + share * (b[axis] - a[axis]), Math.sign(rise)]);
      }
    }
  }
  const limitsByLevel = new Map<number, number[]>();
  for (const [line, onLine] of crossings) {
    const limits: number[] = [];
    let winding = 0;
    for (const [place, turn] of onLine.sort((a, b) => a[0] - b[0])) {
      const wasInk = winding !== 0;
      winding += turn;
      if (wasInk === (winding !== 0)) continue;
      if (place - limits[limits.length - 1] < SAME_PLACE_PX) limits.pop();
      else limits.push(place);
    }
    limitsByLevel.set((line + offset) / LINES_PER_PX, limits);
  }
  return limitsByLevel;
}

/** The area of ink in each pixel that has any, by `"x,y"`. */
export function inkAreas(outline: Outline, projection: Projection): Map<string, number> {
  const areas = new Map<string, number>();
  for (const [level, limits] of inkLimits(outline, projection, 0)) {
    for (let i = 0; i < limits.length; i += 2) {
      for (let x = Math.floor(limits[i]); x < limits[i + 1]; x++) {
        const key = `${x},${Math.floor(level)}`;
        const length = Math.min(x + 1, limits[i + 1]) - Math.max(x, limits[i]);
        areas.set(key, (areas.get(key) ?? 0) + length / LINES_PER_PX);
      }
    }
  }
  return areas;
}

/** Measures to the nearest place where ink starts or stops; positive outside the ink. */
export function distanceMeasure(
  outline: Outline,
  projection: Projection,
): (x: number, y: number) => number {
  const rows = inkLimits(outline, projection, 0);
  const xs: number[] = [];
  const ys: number[] = [];
  for (const [axis, lines] of [rows, inkLimits(outline, projection, 1)].entries()) {
    for (const [level, limits] of lines) {
      for (const place of limits) {
        xs.push(axis === 0 ? place : level);
        ys.push(axis === 0 ? level : place);
      }
    }
  }
  const rowsByLine = new Map([...rows].map(([y, row]) => [Math.floor(y * LINES_PER_PX), row]));
  return (x, y) => {
    let least = Infinity;
    for (let i = 0; i < xs.length; i++) {
      const square = (xs[i] - x) * (xs[i] - x) + (ys[i] - y) * (ys[i] - y);
      if (square < least) least = square;
    }
    const limits = rowsByLine.get(Math.floor(y * LINES_PER_PX)) ?? [];
    return Math.sqrt(least) * (limits.filter((place) => place < x).length % 2 === 1 ? -1 : 1);
  };
}
