/** In font units, y up: see the diagram in ../font/font.ts. */
export interface OutlinePoint {
  readonly x: number;
  readonly y: number;
}

/** The control points of a Bézier curve, both ends included: a line, a quadratic or a cubic. */
export type Segment =
  | readonly [OutlinePoint, OutlinePoint]
  | readonly [OutlinePoint, OutlinePoint, OutlinePoint]
  | readonly [OutlinePoint, OutlinePoint, OutlinePoint, OutlinePoint];

/** Closed: each segment starts where the one before it ends. */
export type Contour = readonly Segment[];

/** As in TrueType, ink lies to the right: outer contours run clockwise, holes anticlockwise. */
export type Outline = readonly Contour[];

// For code that makes a whole font's outlines. If V8 happens to collect while the first glyph is in
// hand, it takes what those literals make to be long-lived from then on, and a large export needs
// half as much time and memory again. It makes no such guess about instances or rest arguments.

export class NewPoint implements OutlinePoint {
  declare readonly x: number;
  declare readonly y: number;

  constructor(x: number, y: number) {
    this.x = x;
    this.y = y;
  }
}

export function newSegment(...points: Segment): Segment {
  return points;
}
