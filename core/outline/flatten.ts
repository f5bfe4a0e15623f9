import type { Outline, OutlinePoint, Segment } from './outline';

/** Maps font units (y up) to pixels (y down). */
export interface Projection {
  readonly pxPerUnit: number;
  /** Where the glyph's origin lies. It may be fractional. */
  readonly originXPx: number;
  readonly originYPx: number;
}

/** A straight, directed piece of an outline, in pixels with y down. */
export interface Edge {
  readonly x0: number;
  readonly y0: number;
  readonly x1: number;
  readonly y1: number;
}

/** Well under one step of an 8-bit raster. */
const TOLERANCE_PX = 1 / 1024;

/** Lines stay exact; a curve becomes chords that stray from it by less than the tolerance. */
export function flatten(outline: Outline, { pxPerUnit, originXPx, originYPx }: Projection): Edge[] {
  const edges: Edge[] = [];
  for (const contour of outline) {
    for (const segment of contour) {
      const count = chordCount(segment, TOLERANCE_PX / pxPerUnit);
      let from = segment[0];
      for (let chord = 1; chord <= count; chord++) {
        const to = chord === count ? segment[segment.length - 1] : pointAt(segment, chord / count);
        edges.push({
          x0: originXPx + from.x * pxPerUnit,
          y0: originYPx - from.y * pxPerUnit,
          x1: originXPx + to.x * pxPerUnit,
          y1: originYPx - to.y * pxPerUnit,
        });
        from = to;
      }
    }
  }
  return edges;
}

/** Wang's bound, from the control points' second differences. */
function chordCount(segment: Segment, tolerance: number): number {
  const degree = segment.length - 1;
  let bend = 0;
  for (let i = 2; i <= degree; i++) {
    const [a, b, c] = segment.slice(i - 2);
    bend = Math.max(bend, Math.hypot(a.x - 2 * b.x + c.x, a.y - 2 * b.y + c.y));
  }
  return Math.max(1, Math.ceil(Math.sqrt((degree * (degree - 1) * bend) / (8 * tolerance))));
}

/** De Casteljau's construction. */
function pointAt(points: readonly OutlinePoint[], t: number): OutlinePoint {
  if (points.length === 1) return points[0];
  const between = points.slice(1).map((to, i) => ({
    x: points[i].x + (to.x - points[i].x) * t,
    y: points[i].y + (to.y - points[i].y) * t,
  }));
  return pointAt(between, t);
}
