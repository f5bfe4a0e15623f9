import { type Point, type Size, contains } from '../bitmap';
import type { Draft } from './draft';
import { linePoints } from './draw';
import { type Rect, rectBetween, rectHolds } from './patch';
import { ellipsePoints, floodPoints, rectanglePoints, squareCorner, straightEnd } from './shapes';

/** The axes in use, in pixels from a cell's top left corner. Each is a multiple of a half. */
export interface Mirror {
  readonly x?: number;
  readonly y?: number;
}

export interface BrushStroke {
  readonly draft: Draft;
  readonly start: Point;
  readonly value: number;
  readonly mirror: Mirror;
}

/** Returns what to call with the starting pixel and then each pixel that the pointer reaches. */
export type Brush = (stroke: BrushStroke) => (to: Point, isConstrained: boolean) => void;

function cellAround({ x, y }: Point, { width, height }: Size): Rect {
  return { x: x - (x % width), y: y - (y % height), width, height };
}

/** A point and its reflections, which stay in its own cell. */
function reflections({ draft, mirror }: BrushStroke, point: Point): Point[] {
  if (!contains(draft.size, point)) return [];
  const cell = cellAround(point, draft.surface.cellSize);
  const xs = [point.x];
  const ys = [point.y];
  if (mirror.x !== undefined) xs.push(2 * (cell.x + mirror.x) - 1 - point.x);
  if (mirror.y !== undefined) ys.push(2 * (cell.y + mirror.y) - 1 - point.y);
  return xs.flatMap((x) => ys.map((y) => ({ x, y }))).filter((each) => rectHolds(cell, each));
}

function paint(stroke: BrushStroke, points: readonly Point[]): void {
  for (const point of points)
    for (const each of reflections(stroke, point)) stroke.draft.set(each, stroke.value);
}

export const freehandBrush: Brush = (stroke) => {
  let last = stroke.start;
  return (to) => {
    // A line from the last position, since a fast pointer skips pixels.
    paint(stroke, linePoints(last, to));
    last = to;
  };
};

function shapeBrush(
  pointsOf: (from: Point, to: Point) => Point[],
  constrain: (from: Point, to: Point) => Point,
): Brush {
  return (stroke) => (to, isConstrained) => {
    stroke.draft.reset();
    paint(stroke, pointsOf(stroke.start, isConstrained ? constrain(stroke.start, to) : to));
  };
}

export const lineBrush = shapeBrush(linePoints, straightEnd);

export function rectangleBrush(isFilled: boolean): Brush {
  return shapeBrush((from, to) => rectanglePoints(rectBetween(from, to), isFilled), squareCorner);
}

export function ellipseBrush(isFilled: boolean): Brush {
  return shapeBrush((from, to) => ellipsePoints(rectBetween(from, to), isFilled), squareCorner);
}

/** Stops at the cell's edge, or one click on a background would flood every glyph of a sheet. */
export const fillBrush: Brush = (stroke) => {
  const { draft, start, value } = stroke;
  const cell = cellAround(start, draft.surface.cellSize);
  const points = reflections(stroke, start).flatMap((seed) =>
    floodPoints(cell, seed, (point) => draft.get(point)),
  );
  for (const point of points) draft.set(point, value);
  return () => {};
};
