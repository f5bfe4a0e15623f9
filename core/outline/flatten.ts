import type { Outline, Segment } from './outline';
import { Polylines } from './polylines';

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

/** A quarter of one step of an 8-bit coverage raster. */
export const FINE_TOLERANCE_PX = 1 / 1024;

/** Lines stay exact; a curve becomes chords that stray from it by less than the fine tolerance. */
export function flatten(outline: Outline, projection: Projection): Edge[] {
  const paths = new Polylines();
  flattenInto(paths, outline, projection, FINE_TOLERANCE_PX);
  const { xy } = paths;
  const edges: Edge[] = [];
  for (let path = 0, i = 0; path < paths.pathCount; path++, i += 2) {
    for (; i < 2 * paths.lastPoints[path]; i += 2) {
      edges.push({ x0: xy[i], y0: xy[i + 1], x1: xy[i + 2], y1: xy[i + 3] });
    }
  }
  return edges;
}

/**
 * Replaces `paths` with a closed path for each contour. A point's source is the index of its
 * segment, counted through the whole outline, plus the curve's parameter there.
 */
export function flattenInto(
  paths: Polylines,
  outline: Outline,
  projection: Projection,
  tolerancePx: number,
): void {
  const { pxPerUnit, originXPx, originYPx } = projection;
  paths.clear();
  let segmentIndex = 0;
  for (const contour of outline) {
    if (contour.length === 0) continue;
    const start = contour[0][0];
    const startX = originXPx + start.x * pxPerUnit;
    const startY = originYPx - start.y * pxPerUnit;
    paths.add(startX, startY, segmentIndex);
    for (const segment of contour) {
      if (segment.length > 2) addInnerPoints(paths, segment, segmentIndex, projection, tolerancePx);
      const end = segment[segment.length - 1];
      paths.add(originXPx + end.x * pxPerUnit, originYPx - end.y * pxPerUnit, ++segmentIndex);
    }
    paths.add(startX, startY, segmentIndex);
    paths.endPath();
  }
}

function addInnerPoints(
  paths: Polylines,
  curve: Segment,
  segmentIndex: number,
  { pxPerUnit, originXPx, originYPx }: Projection,
  tolerancePx: number,
): void {
  const degree = curve.length - 1;
  const a = curve[0];
  const b = curve[1];
  const c = curve[degree - 1];
  const d = curve[degree];
  // Second differences, summed so that a curve and its reverse get the same chords.
  const afterB = degree === 2 ? d : c;
  const bendX = a.x + afterB.x - 2 * b.x;
  const bendY = a.y + afterB.y - 2 * b.y;
  const endBendX = degree === 2 ? bendX : b.x + d.x - 2 * c.x;
  const endBendY = degree === 2 ? bendY : b.y + d.y - 2 * c.y;
  const bend = Math.sqrt(
    Math.max(bendX * bendX + bendY * bendY, endBendX * endBendX + endBendY * endBendY),
  );
  // Wang's bound.
  const squareWeight = degree === 2 ? 1 : 3;
  const chords = Math.ceil(Math.sqrt((squareWeight * bend * pxPerUnit) / (4 * tolerancePx)));

  const speedX = degree * (b.x - a.x);
  const speedY = degree * (b.y - a.y);
  for (let chord = 1; chord < chords; chord++) {
    const t = chord / chords;
    const x = a.x + t * (speedX + t * (squareWeight * bendX + t * (endBendX - bendX)));
    const y = a.y + t * (speedY + t * (squareWeight * bendY + t * (endBendY - bendY)));
    paths.add(originXPx + x * pxPerUnit, originYPx - y * pxPerUnit, segmentIndex + t);
  }
}
