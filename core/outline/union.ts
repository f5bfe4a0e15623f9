import { type Span, boundarySpans } from './boundary';
import { isKnownClean } from './clean';
import { type Projection, flattenInto } from './flatten';
import type { Contour, Outline, OutlinePoint, Segment } from './outline';
import { Polylines } from './polylines';

/** How far a curve may move where it is cut, as a share of the outline's larger side. */
const RELATIVE_TOLERANCE = 1 / 32768;
const FONT_UNITS: Projection = { pxPerUnit: 1, originXPx: 0, originYPx: 0 };

/** Segments in a row, as control points that can still be moved. */
type Run = OutlinePoint[][];

const paths = new Polylines();

/**
 * The same ink under the non-zero rule, as contours that do not cross, with no edge inside the ink
 * and with the ink on their right, whichever way the given ones run. They may touch at points.
 *
 * It keeps curves: each segment of the result is all or part of a given one, of the same degree.
 * An outline that needs no change is returned itself, so `===` tells whether it had overlaps.
 */
export function removeOverlaps(outline: Outline): Outline {
  if (isKnownClean(outline)) return outline;
  flattenInto(paths, outline, FONT_UNITS, largerSide(outline) * RELATIVE_TOLERANCE || 1);
  const spans = boundarySpans(paths);
  if (!spans) return outline;
  const segments = outline.flat();
  return joinRuns(spans.map((span) => runOf(span, segments)).filter((run) => run.length > 0));
}

function largerSide(outline: Outline): number {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const contour of outline) {
    for (const segment of contour) {
      for (const { x, y } of segment) {
        minX = Math.min(minX, x);
        minY = Math.min(minY, y);
        maxX = Math.max(maxX, x);
        maxY = Math.max(maxY, y);
      }
    }
  }
  return Math.max(0, maxX - minX, maxY - minY);
}

/** The parts of the given segments that a span of their chords stands for. */
function runOf({ from, to }: Span, segments: readonly Segment[]): Run {
  const [first, last] = from < to ? [from, to] : [to, from];
  const [start, end] = [sourceAt(first), sourceAt(last)];
  const run: Run = [];
  for (let index = Math.floor(start); index < end; index++) {
    const part = partOf(segments[index], Math.max(0, start - index), Math.min(1, end - index));
    if (part.some((point) => distance(point, part[0]) > 0)) run.push(part);
  }
  if (run.length === 0) return run;
  // Ends go where the chords cross, which is the same place for both curves.
  run[0][0] = pointAt(first);
  run[run.length - 1].splice(-1, 1, pointAt(last));
  return from < to ? run : run.reverse().map((part) => part.reverse());
}

function sourceAt(position: number): number {
  const point = Math.floor(position);
  if (point === position) return paths.sources[point];
  const end = paths.sources[point + 1];
  // Segments of no length have no chord, so the point before may come from further back.
  const start = Math.max(paths.sources[point], Math.ceil(end) - 1);
  return start + (end - start) * (position - point);
}

function pointAt(position: number): OutlinePoint {
  return { x: paths.coordinateAt(position, 0), y: 0 - paths.coordinateAt(position, 1) };
}

/** The control points between two parameters, by blossoming. */
function partOf(segment: Segment, start: number, end: number): OutlinePoint[] {
  return segment.map((_, endSteps) => {
    let points: readonly OutlinePoint[] = segment;
    for (let step = 0; points.length > 1; step++) {
      const t = step < endSteps ? end : start;
      const before = points;
      points = before.slice(1).map((to, i) => ({
        x: mix(before[i].x, to.x, t),
        y: mix(before[i].y, to.y, t),
      }));
    }
    return points[0];
  });
}

/** Exact at both ends, and where both values are the same. */
function mix(from: number, to: number, t: number): number {
  return t === 1 ? to : from + (to - from) * t;
}

/** Follows each run with the one that starts nearest to its end, until the contour closes. */
function joinRuns(runs: Run[]): Contour[] {
  const contours: Contour[] = [];
  for (let parts = runs.shift(); parts; parts = runs.shift()) {
    for (;;) {
      const lastPart = parts[parts.length - 1];
      const end = lastPart[lastPart.length - 1];
      let next: Run = parts;
      for (const run of runs) if (distance(run[0][0], end) < distance(next[0][0], end)) next = run;
      lastPart[lastPart.length - 1] = next[0][0];
      if (next === parts) break;
      parts.push(...next);
      runs.splice(runs.indexOf(next), 1);
    }
    contours.push(parts as unknown as Segment[]);
  }
  return contours;
}

function distance(a: OutlinePoint, b: OutlinePoint): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}
