// Finds the grid of a pixel font that is stored as outlines.
import { MAX_CELL_SIDE_PX } from '../../../limits';
import type { Outline } from '../../../outline/outline';

/** A logo or a borrowed symbol does not stop a font from being a pixel font. */
const MIN_SHARE_RECTILINEAR = 0.8;
const MIN_SHARE_ON_GRID = 0.95;
const MIN_SIZE_PX = 3;

export interface PixelGrid {
  readonly unitsPerPx: number;
  /** How far the grid's lines lie right of and above the origin: half a pixel at most. */
  readonly offsetXPx: number;
  readonly offsetYPx: number;
}

/** The distinct coordinates of a glyph's corners, ascending. */
interface Lines {
  readonly xs: number[];
  readonly ys: number[];
}

/** The coarsest grid that holds the corners of these glyphs, if there is one. */
export function findPixelGrid(
  outlines: readonly Outline[],
  unitsPerEm: number,
): PixelGrid | undefined {
  const inked = outlines.filter((outline) => outline.length > 0);
  const glyphs = inked.filter(isRectilinear).map(linesOf);
  if (glyphs.length === 0 || glyphs.length < MIN_SHARE_RECTILINEAR * inked.length) return undefined;
  const fits = (pitch: number): boolean =>
    glyphs.filter(({ xs, ys }) => areOnGrid(xs, pitch) && areOnGrid(ys, pitch)).length >=
    MIN_SHARE_ON_GRID * glyphs.length;

  const sizes = Array.from(
    { length: MAX_CELL_SIDE_PX - MIN_SIZE_PX + 1 },
    (_, i) => MIN_SIZE_PX + i,
  );
  const whole = sizes.map((sizePx) => unitsPerEm / sizePx).find(fits);
  // Some makers choose the pixel first, and leave the em no whole number of them.
  const measured = measurePitch(glyphs);
  const isMeasuredBetter =
    measured > 1.05 * (whole ?? 0) &&
    measured >= unitsPerEm / MAX_CELL_SIDE_PX &&
    measured <= unitsPerEm / MIN_SIZE_PX &&
    fits(measured);
  const unitsPerPx = isMeasuredBetter ? measured : whole;
  if (unitsPerPx === undefined) return undefined;
  return {
    unitsPerPx,
    offsetXPx: commonFraction(glyphs.map(({ xs }) => xs[0] / unitsPerPx)),
    offsetYPx: commonFraction(glyphs.map(({ ys }) => ys[0] / unitsPerPx)),
  };
}

export function isRectilinear(outline: Outline): boolean {
  return outline.every((contour) =>
    contour.every(
      (segment) =>
        segment.every(({ x }) => x === segment[0].x) ||
        segment.every(({ y }) => y === segment[0].y),
    ),
  );
}

function linesOf(outline: Outline): Lines {
  const corners = outline.flat().map(([start]) => start);
  const distinct = (axis: 'x' | 'y'): number[] =>
    [...new Set(corners.map((corner) => corner[axis]))].sort((a, b) => a - b);
  return { xs: distinct('x'), ys: distinct('y') };
}

/** Measured from the first, since a glyph may be centred off the grid. Units may be rounded. */
function areOnGrid(lines: readonly number[], pitch: number): boolean {
  const tolerance = Math.min(pitch / 4, Math.max(1, pitch / 16));
  return lines.every((line) => {
    const distance = line - lines[0];
    return Math.abs(distance - Math.round(distance / pitch) * pitch) < tolerance;
  });
}

/** The commonest gap between lines, which is one pixel, made exact by ever longer spans. */
function measurePitch(glyphs: readonly Lines[]): number {
  const axes = glyphs.flatMap(({ xs, ys }) => [xs, ys]);
  const gapCounts = new Map<number, number>();
  for (const gap of axes.flatMap((lines) => lines.slice(1).map((line, i) => line - lines[i]))) {
    gapCounts.set(gap, (gapCounts.get(gap) ?? 0) + 1);
  }
  let [pitch] = [...gapCounts].sort(([, a], [, b]) => b - a).at(0) ?? [0];
  const spans = axes.flatMap((lines) => lines.map((line) => line - lines[0]));
  for (const longestPx of [4, 16, MAX_CELL_SIDE_PX]) {
    let [units, pixels] = [0, 0];
    for (const span of spans) {
      const spanPx = Math.round(span / pitch);
      if (spanPx > longestPx || Math.abs(span / pitch - spanPx) > 1 / 8) continue;
      units += span;
      pixels += spanPx;
    }
    if (pixels > 0) pitch = units / pixels;
  }
  return pitch;
}

/** The mean of the fractional parts, taken round a circle so that 0.99 and 0.01 make 0. */
function commonFraction(values: readonly number[]): number {
  const sum = (part: (angle: number) => number): number =>
    values.reduce((total, value) => total + part(2 * Math.PI * value), 0);
  return Math.atan2(sum(Math.sin), sum(Math.cos)) / (2 * Math.PI);
}
