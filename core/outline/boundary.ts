// The boundary of the ink under the non-zero rule. Paths are cut wherever they cross or touch.
// Between two cuts the winding number on each side is constant, so one ray settles the whole span.
import { Bands } from './bands';
import { Chains, FIRST, LAST } from './chains';
import { isKnownClean } from './clean';
import { Contacts } from './contacts';
import { FINE_TOLERANCE_PX, type Projection, flattenInto } from './flatten';
import type { Outline } from './outline';
import { Polylines, SAME_PLACE } from './polylines';

/** A part of a path between two positions. It runs backwards where `to` is the smaller. */
export interface Span {
  readonly from: number;
  to: number;
}

const [HIDDEN, INK_ON_RIGHT, INK_ON_LEFT] = [0, 1, 2];

const chains = new Chains();
const bandsByAxis = [new Bands(0), new Bands(1)];
const contacts = new Contacts();
const flattened = new Polylines();
const trimmed = new Polylines();

/**
 * The edges that part ink from background, each once and with the ink on its right. Together they
 * are closed, though a single path may not be. The next call overwrites the result.
 */
export function flatBoundary(
  outline: Outline,
  projection: Projection,
  tolerancePx: number,
): Polylines {
  flattenInto(flattened, outline, projection, tolerancePx);
  if (isKnownClean(outline)) return flattened;
  const spans = boundarySpans(flattened);
  if (!spans) return flattened;
  // Where curves cross at a shallow angle, a chord's error moves the crossing many times as far.
  if (contacts.count > 0 && tolerancePx > FINE_TOLERANCE_PX) {
    return flatBoundary(outline, projection, FINE_TOLERANCE_PX);
  }
  trimmed.clear();
  for (const { from, to } of spans) {
    copyPoint(from);
    if (from < to) for (let point = Math.floor(from) + 1; point < to; point++) copyPoint(point);
    else for (let point = Math.ceil(from) - 1; point > to; point--) copyPoint(point);
    copyPoint(to);
    trimmed.endPath();
  }
  return trimmed;
}

function copyPoint(position: number): void {
  const x = flattened.coordinateAt(position, 0);
  const y = flattened.coordinateAt(position, 1);
  // Two spans find the point that they share by different sums. Were it on a row of texel centres,
  // rounding error could leave it above the row for one and below for the other.
  const halves = Math.round(2 * y) / 2;
  trimmed.add(x, Math.abs(y - halves) < 100 * SAME_PLACE ? halves : y, position);
}

/** The spans of closed paths that bound the ink, or undefined if the paths do so as they stand. */
export function boundarySpans(paths: Polylines): Span[] | undefined {
  chains.cut(paths);
  for (const bands of bandsByAxis) bands.sort(chains);
  contacts.find(paths, chains);
  const { positions, count } = contacts;
  const spans: Span[] = [];
  let isUnchanged = true;
  for (let path = 0, next = 0, from = 0; path < paths.pathCount; path++, from++) {
    const last = paths.lastPoints[path];
    let previousKind = HIDDEN;
    while (from < last) {
      while (next < count && positions[next] <= from + SAME_PLACE) next++;
      const to = next < count && positions[next] < last - SAME_PLACE ? positions[next] : last;
      const kind = classify(paths, from, to);
      if (kind === INK_ON_LEFT) spans.push({ from: to, to: from });
      else if (kind === INK_ON_RIGHT && previousKind === kind) spans[spans.length - 1].to = to;
      else if (kind === INK_ON_RIGHT) spans.push({ from, to });
      isUnchanged &&= kind === INK_ON_RIGHT;
      previousKind = kind;
      from = to;
    }
  }
  return isUnchanged ? undefined : spans;
}

/** Casts a ray through the middle of the span's longest piece, along the axis more across it. */
function classify(paths: Polylines, from: number, to: number): number {
  const { xy } = paths;
  let edge = 0;
  let middle = 0;
  let longest = -1;
  for (let point = Math.floor(from) | 0; point < to; point++) {
    const start = point < from ? from : point;
    const end = point + 1 > to ? to : point + 1;
    const runX = xy[2 * point + 2] - xy[2 * point];
    const runY = xy[2 * point + 3] - xy[2 * point + 1];
    const length = (end - start) * (Math.abs(runX) + Math.abs(runY));
    if (length <= longest) continue;
    longest = length;
    edge = point;
    middle = (start + end) / 2;
  }
  const runX = xy[2 * edge + 2] - xy[2 * edge];
  const runY = xy[2 * edge + 3] - xy[2 * edge + 1];
  const rayAxis = Math.abs(runY) >= Math.abs(runX) ? 0 : 1;
  const levelAxis = 1 - rayAxis;
  const target = paths.coordinateAt(middle, rayAxis);
  const level = paths.coordinateAt(middle, levelAxis);

  const { points, boxes } = chains;
  const near = bandsByAxis[levelAxis].near(level);
  const count = near ? near.length : chains.count;
  let windingBefore = 0;
  let windingAfter = 0;
  for (let i = 0; i < count; i++) {
    const chain = near ? near[i] : 4 * i;
    if (level < boxes[chain + levelAxis] || level >= boxes[chain + levelAxis + 2]) continue;
    if (boxes[chain + rayAxis] > target + SAME_PLACE) continue;
    let first = points[chain + FIRST];
    let last = points[chain + LAST];
    const isRising = xy[2 * first + levelAxis] <= level;
    while (last - first > 1) {
      const half = (first + last) >> 1;
      if (xy[2 * half + levelAxis] <= level === isRising) first = half;
      else last = half;
    }
    const startLevel = xy[2 * first + levelAxis];
    const share = (level - startLevel) / (xy[2 * last + levelAxis] - startLevel);
    const start = xy[2 * first + rayAxis];
    const gap = first === edge ? 0 : start + share * (xy[2 * last + rayAxis] - start) - target;
    if (gap > SAME_PLACE) continue;
    const turn = isRising ? 1 : -1;
    windingAfter += turn;
    if (gap < -SAME_PLACE) windingBefore += turn;
    // Of edges that lie on one another, the first speaks for all.
    else if (first < edge) return HIDDEN;
  }
  if ((windingBefore === 0) === (windingAfter === 0)) return HIDDEN;
  const isRightSideAfter = rayAxis === 0 ? runY < 0 : runX > 0;
  return isRightSideAfter === (windingBefore === 0) ? INK_ON_RIGHT : INK_ON_LEFT;
}
