// Edge colouring: the two sides of a corner must share exactly one channel.
import { type Edge, FINE_TOLERANCE_PX, type Projection, flattenInto } from '../../outline/flatten';
import type { Contour, Outline, OutlinePoint } from '../../outline/outline';
import { Polylines } from '../../outline/polylines';
import { clamp } from '../raster';
import { COLOURS, type Side, separateBanks } from './thin-strokes';

const [YELLOW, MAGENTA, CYAN] = COLOURS;
const WHITE = 0b111;
/** A turn of more than about 8 degrees is a corner, as in msdfgen. */
const CORNER_COSINE = -Math.cos(3);
/** Tighter bends than this are smaller than a texel, and are not compensated any further. */
const MAX_CURVATURE_PER_PX = 1;

export interface ColouredEdge extends Edge {
  readonly channels: number;
  /** Of the curve that this chord follows: positive where it bends round the ink. */
  readonly curvaturePerPx: number;
}

const paths = new Polylines();

type Chord = { -readonly [Key in keyof ColouredEdge]: ColouredEdge[Key] };

/** The outline as chords, none of zero length. */
export function colourEdges(outline: Outline, projection: Projection): ColouredEdge[] {
  const sides: (Side & { chords: Chord[] })[] = [];
  const colours: number[] = [];
  for (const contour of outline) {
    const { runs, isSmooth } = splitAtCorners(contour);
    let parts = chordsOf(runs, projection);
    if (isSmooth) {
      colours.push(WHITE);
    } else if (parts.length === 1) {
      // A teardrop's one side meets itself, so it changes colour on the way round.
      const [loop] = parts;
      parts = [0, 1, 2].map((i) => loop.slice((i * loop.length) / 3, ((i + 1) * loop.length) / 3));
      colours.push(YELLOW, WHITE, CYAN);
    } else {
      colours.push(...chooseColours(runs));
    }
    const first = sides.length;
    for (const [i, chords] of parts.entries()) {
      const neighbours = [i + 1, i + parts.length - 1].map((n) => first + (n % parts.length));
      sides.push({ chords, neighbours });
    }
  }
  separateBanks(sides, colours);
  const edges: Chord[] = [];
  for (const [i, { chords }] of sides.entries()) {
    for (const chord of chords) {
      chord.channels = colours[i];
      edges.push(chord);
    }
  }
  return edges;
}

/**
 * Level sides are yellow and upright ones cyan wherever the corners allow. In a pixel glyph they
 * always do, so that red holds the vertical distance and blue the horizontal one throughout.
 */
function chooseColours(sides: readonly Contour[]): number[] {
  const colours: number[] = [];
  for (const [i, side] of sides.entries()) {
    const { x, y } = startDirection(side[0]);
    const wishes = Math.abs(x) >= Math.abs(y) ? [YELLOW, MAGENTA, CYAN] : [CYAN, MAGENTA, YELLOW];
    const next = i === sides.length - 1 ? colours[0] : undefined;
    colours.push(wishes.filter((colour) => colour !== colours[i - 1] && colour !== next)[0]);
  }
  return colours;
}

/** Each run of segments leads from one corner to the next. */
function splitAtCorners(contour: Contour): { runs: Contour[]; isSmooth: boolean } {
  const segments = contour.filter((segment) => segment.some((point) => differ(point, segment[0])));
  const corners: number[] = [];
  for (const [i, segment] of segments.entries()) {
    const back = startDirection([...segments[(i || segments.length) - 1]].reverse());
    const ahead = startDirection(segment);
    if (-(back.x * ahead.x + back.y * ahead.y) < CORNER_COSINE) corners.push(i);
  }
  if (corners.length === 0) return { runs: [segments], isSmooth: true };
  const twice = [...segments, ...segments];
  const end = corners[0] + segments.length;
  return {
    runs: corners.map((start, i) => twice.slice(start, corners[i + 1] ?? end)),
    isSmooth: false,
  };
}

/** Of unit length. A handle may lie on its end point, and then the next one gives the tangent. */
function startDirection(points: readonly OutlinePoint[]): OutlinePoint {
  const [from] = points;
  const [to] = points.filter((point) => differ(point, from));
  const length = Math.hypot(to.x - from.x, to.y - from.y);
  return { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

function differ(a: OutlinePoint, b: OutlinePoint): boolean {
  return a.x !== b.x || a.y !== b.y;
}

/** The chords of each run of one contour. */
function chordsOf(runs: readonly Contour[], projection: Projection): Chord[][] {
  const runOfSegment = runs.flatMap((run, index) => run.map(() => index));
  flattenInto(paths, [runs.flat()], projection, FINE_TOLERANCE_PX);
  const { xy, sources, pointCount } = paths;
  const parts = runs.map((): Chord[] => []);
  let previous: Chord | undefined;
  for (let point = 1; point < pointCount; point++) {
    const i = 2 * point;
    const chord = {
      x0: xy[i - 2],
      y0: xy[i - 1],
      x1: xy[i],
      y1: xy[i + 1],
      channels: WHITE,
      curvaturePerPx: 0,
    };
    if (previous && !Number.isInteger(sources[point - 1])) {
      previous.curvaturePerPx = chord.curvaturePerPx = curvatureBetween(previous, chord);
    }
    parts[runOfSegment[Math.ceil(sources[point]) - 1]].push(chord);
    previous = chord;
  }
  return parts;
}

function curvatureBetween(a: Edge, b: Edge): number {
  const [ax, ay, bx, by] = [a.x1 - a.x0, a.y1 - a.y0, b.x1 - b.x0, b.y1 - b.y0];
  const lengthA = Math.sqrt(ax * ax + ay * ay);
  const lengthB = Math.sqrt(bx * bx + by * by);
  const turn = (ax * by - ay * bx) / (lengthA * lengthB);
  return clamp((2 * turn) / (lengthA + lengthB), -MAX_CURVATURE_PER_PX, MAX_CURVATURE_PER_PX);
}
