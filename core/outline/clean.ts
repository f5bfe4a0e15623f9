// Outlines that are known to bound their ink as they stand: no contour crosses or covers another,
// and the ink is on the right. Searching them for overlaps would cost more than drawing them.
import type { Outline, OutlinePoint, Segment } from './outline';

const cleanOutlines = new WeakSet<Outline>();

export function markClean(outline: Outline): Outline {
  cleanOutlines.add(outline);
  return outline;
}

export function isKnownClean(outline: Outline): boolean {
  return cleanOutlines.has(outline);
}

/** `move` must keep the order of all x and of all y, so that a clean outline stays so. */
export function movePoints(outline: Outline, move: (point: OutlinePoint) => OutlinePoint): Outline {
  const moved = outline.map((contour) =>
    contour.map((segment) =>
      // Lines are by far the most, and this is several times as fast for them.
      segment.length === 2
        ? ([move(segment[0]), move(segment[1])] as const)
        : (segment.map(move) as unknown as Segment),
    ),
  );
  return isKnownClean(outline) ? markClean(moved) : moved;
}
