// What follows from a glyph's outline and its font's metrics: see the diagram in font.ts.
import type { Outline, Segment } from '../outline/outline';
import type { Bounds, FontMetrics, Glyph } from './font';

/** Of the curves themselves, not their control points. Undefined if there are none. */
export function outlineBounds(outline: Outline): Bounds | undefined {
  const bounds = { xMin: Infinity, yMin: Infinity, xMax: -Infinity, yMax: -Infinity };
  const include = (x: number, y: number): void => {
    bounds.xMin = Math.min(bounds.xMin, x);
    bounds.xMax = Math.max(bounds.xMax, x);
    bounds.yMin = Math.min(bounds.yMin, y);
    bounds.yMax = Math.max(bounds.yMax, y);
  };
  for (const contour of outline) {
    for (const segment of contour) {
      const { x, y } = segment[0];
      const end = segment[segment.length - 1];
      include(x, y);
      include(end.x, end.y);
      if (segment.length === 2) continue;
      for (const turn of turningValues(segment, 'x')) include(turn, y);
      for (const turn of turningValues(segment, 'y')) include(x, turn);
    }
  }
  return bounds.xMin <= bounds.xMax ? bounds : undefined;
}

/** Of its outline, or else of its PNG image. Undefined for a blank glyph. */
export function glyphBounds(glyph: Glyph): Bounds | undefined {
  return (
    outlineBounds(glyph.outline) ?? (glyph.image?.format === 'png' ? glyph.image.bounds : undefined)
  );
}

export function horizontalBearings(glyph: Glyph): { left: number; right: number } {
  const { xMin = 0, xMax = 0 } = glyphBounds(glyph) ?? {};
  return { left: xMin, right: glyph.advance - xMax };
}

/** For text set downwards. Where the font states none, a glyph takes the height of a line. */
export function verticalMetrics(
  glyph: Glyph,
  { ascent, descent }: FontMetrics,
): { advance: number; topBearing: number; bottomBearing: number } {
  const { yMin = 0, yMax = 0 } = glyphBounds(glyph) ?? {};
  const { advance = ascent + descent, topBearing = ascent - yMax } = glyph.vertical ?? {};
  return { advance, topBearing, bottomBearing: advance - topBearing - (yMax - yMin) };
}

/** One coordinate, wherever a curve turns back on that axis. */
function turningValues(segment: Segment, axis: 'x' | 'y'): number[] {
  const values = segment.map((point) => point[axis]);
  const turns = turningTimes(differences(values)).filter((t) => t > 0 && t < 1);
  return turns.map((t) => valueAt(values, t));
}

function differences(values: readonly number[]): number[] {
  return values.slice(1).map((value, i) => value - values[i]);
}

/** The roots of the derivative. One that does not exist comes out as NaN or infinite. */
function turningTimes(slopes: readonly number[]): number[] {
  const [c, halfB] = [slopes[0], slopes[1] - slopes[0]];
  if (slopes.length === 2) return [-c / halfB];
  const a = slopes[2] - slopes[1] - halfB;
  // This form of the quadratic formula also holds where a is 0.
  const q = -(halfB + (halfB < 0 ? -1 : 1) * Math.sqrt(halfB * halfB - a * c));
  return [q / a, c / q];
}

function valueAt(values: readonly number[], t: number): number {
  if (values.length === 1) return values[0];
  return valueAt(
    differences(values).map((step, i) => values[i] + step * t),
    t,
  );
}
