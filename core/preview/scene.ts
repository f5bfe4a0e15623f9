// A scene says which raster goes where, and how it becomes colour. It is plain data, so it can be
// made in one process and drawn in another, by any compositor.
import { type Point, type Size, contains } from '../bitmap';
import type { PixelBox } from '../raster/raster';
import type { Rectangle } from '../text/types';
import type { Rgba } from './color';
import { turned } from './geometry';
import type { PreviewFacts } from './settings';

export interface SceneRaster extends Size {
  /** Never reused, so a holder of it cannot be out of date. */
  readonly id: number;
  /** Bytes to a texel. Of three, the median is the texel's value. */
  readonly channels: 1 | 3;
  readonly data: Uint8Array;
}

/**
 * How a pixel's amount of a quad's colour is found. `solid`: the share of the pixel inside the quad.
 * `texels`: the nearest texel. `field`: `0.5 + (value - edge) * gain`, with the value sampled
 * bilinearly from 0 to 1. `values`: each channel of that sample scales that of the colour.
 */
export const SHADINGS = ['solid', 'texels', 'field', 'values'] as const;
export type Shading = (typeof SHADINGS)[number];

/** The share of `color` at a point of the picture is `perX * x + perY * y + atOrigin`. */
export interface Gradient {
  readonly color: Rgba;
  readonly perX: number;
  readonly perY: number;
  readonly atOrigin: number;
}

/** Its size is in texels. It turns clockwise about its top left corner, which lies at (x, y). */
export interface Quad extends Size, Point {
  readonly shading: Shading;
  /** Absent on a solid quad. */
  readonly rasterId?: number;
  readonly pxPerTexel: number;
  readonly radians: number;
  readonly color: Rgba;
  readonly gradient?: Gradient;
  readonly edge?: number;
  readonly gain?: number;
}

/**
 * `behind`: as usual, under what is there. `add`: fills what is left of the pixel, since neighbours
 * cover different parts of a pixel that they share, and painting one over the other would leave a
 * seam in box drawing. `max`: the greater value, as fields join.
 */
export type Blend = 'behind' | 'add' | 'max';

export interface Layer {
  readonly blend: Blend;
  readonly clip: PixelBox;
  readonly quads: readonly Quad[];
}

/** The room that a character takes on its line (its advance, not its ink), turned like a quad. */
export interface LetterBox extends Rectangle {
  readonly codePoint: number;
  readonly radians: number;
}

export interface Scene extends Size {
  /** From FRONT to back, which lets ink add up without a buffer of its own. */
  readonly layers: readonly Layer[];
  readonly background: Rgba;
  readonly letters: readonly LetterBox[];
  readonly facts: PreviewFacts;
}

/** A scene with the rasters that its quads name. */
export interface Picture {
  readonly scene: Scene;
  readonly rasters: ReadonlyMap<number, SceneRaster>;
}

/** Added to texel coordinates, so that rounding error cannot move a pixel's centre across an edge. */
export const TEXEL_BIAS = 1 / 1021;

export function rasterOf({ rasters }: Picture, rasterId: number): SceneRaster {
  const raster = rasters.get(rasterId);
  if (!raster) throw new RangeError(`The scene needs raster ${rasterId}, which is absent.`);
  return raster;
}

export function rasterIdsOf({ layers }: Scene): number[] {
  return layers.flatMap(({ quads }) => quads.flatMap(({ rasterId }) => rasterId ?? []));
}

/** Where a kerned pair overlaps, the letter whose middle is nearer. */
export function letterAt({ letters }: Scene, { x, y }: Point): LetterBox | undefined {
  return letters
    .map((box) => ({ box, inside: turned({ x: x - box.left, y: y - box.top }, -box.radians) }))
    .filter(({ box, inside }) => contains(box, inside))
    .map(({ box, inside }) => ({ box, distance: Math.abs(inside.x - box.width / 2) }))
    .sort((a, b) => a.distance - b.distance)
    .at(0)?.box;
}
