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
