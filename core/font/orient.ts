import type { Contour, Outline, Segment } from '../outline/outline';
import type { Bounds } from './font';
import { outlineBounds } from './glyph-metrics';

/**
 * Turns contours so that ink lies to their right. CFF runs the other way, and so does a mirrored
 * component within a TrueType glyph. Contours that may overlap turn together, which leaves the
 * non-zero fill as it was.
 */
export function withInkOnTheRight(outline: Outline): Outline {
  const boxes = outline.map((contour) => outlineBounds([contour]));
  const oriented = [...outline];
  const ungrouped = new Set(outline.keys());
  for (const first of ungrouped) {
    ungrouped.delete(first);
    const group = [first];
    for (const member of group) {
      for (const other of ungrouped) {
        if (!overlap(boxes[member], boxes[other])) continue;
        ungrouped.delete(other);
        group.push(other);
      }
    }
    if (group.reduce((sum, index) => sum + clockwiseArea(outline[index]), 0) >= 0) continue;
    for (const index of group) oriented[index] = reversed(outline[index]);
  }
  return oriented;
}

/** Of the polygon of control points, which is near enough to tell the direction. */
export function clockwiseArea(contour: Contour): number {
  let twiceArea = 0;
  for (const points of contour) {
    for (let i = 1; i < points.length; i++) {
      twiceArea += points[i].x * points[i - 1].y - points[i - 1].x * points[i].y;
    }
  }
  return twiceArea / 2;
}

function overlap(a: Bounds | undefined, b: Bounds | undefined): boolean {
  return !!a && !!b && a.xMin < b.xMax && b.xMin < a.xMax && a.yMin < b.yMax && b.yMin < a.yMax;
}

function reversed(contour: Contour): Contour {
  return contour.map((segment) => [...segment].reverse() as unknown as Segment).reverse();
}
