// A scene says which raster goes where. It is plain data, so it can be made in one process and
// drawn in another, by any compositor.
import { type Bitmap, type Point, type Size, contains } from '../bitmap';
import type { PixelBox } from '../raster/raster';
import type { SdfOptions } from '../raster/sdf';

export const PREVIEW_MODES = ['pixel', 'aa', 'sdf'] as const;
export type PreviewMode = (typeof PREVIEW_MODES)[number];

/** One raster, placed in the picture. Coverage always lies on whole pixels at a scale of 1. */
export interface Quad {
  readonly rasterId: number;
  readonly leftPx: number;
  readonly topPx: number;
  readonly pxPerTexel: number;
  readonly isMissing: boolean;
}

/** What the rasters' bytes mean. */
export type Encoding = { readonly kind: 'coverage' } | ({ readonly kind: 'sdf' } & SdfOptions);

/** The room that a character takes on its line: its advance, not its ink. */
export interface LetterBox extends PixelBox {
  readonly codePoint: number;
}

export interface Scene extends Size {
  readonly letters: readonly LetterBox[];
  readonly encoding: Encoding;
  readonly quads: readonly Quad[];
  /** Of all the text and its padding, in or out of the picture. */
  readonly contentHeightPx: number;
}

/** A scene with the rasters that its quads name. */
export interface Picture<Raster extends Bitmap = Bitmap> {
  readonly scene: Scene;
  readonly rasters: ReadonlyMap<number, Raster>;
}

export function rasterOf({ rasters }: Picture, { rasterId }: Quad): Bitmap {
  const raster = rasters.get(rasterId);
  if (!raster) throw new RangeError(`The scene needs raster ${rasterId}, which is absent.`);
  return raster;
}

/** Where a kerned pair overlaps, the letter whose middle is nearer. */
export function letterAt({ letters }: Scene, { x, y }: Point): LetterBox | undefined {
  const distanceTo = ({ left, width }: LetterBox): number => Math.abs(left + width / 2 - x);
  return letters
    .filter((box) => contains(box, { x: x - box.left, y: y - box.top }))
    .sort((a, b) => distanceTo(a) - distanceTo(b))
    .at(0);
}

export function wholeBox({ width, height }: Size): PixelBox {
  return { left: 0, top: 0, width, height };
}

/** The pixels of `clip` whose centres the quad covers. */
export function boxOfQuad(quad: Quad, raster: Size, clip: PixelBox): PixelBox {
  const left = Math.max(clip.left, Math.round(quad.leftPx));
  const top = Math.max(clip.top, Math.round(quad.topPx));
  const right = Math.round(quad.leftPx + raster.width * quad.pxPerTexel);
  const bottom = Math.round(quad.topPx + raster.height * quad.pxPerTexel);
  return {
    left,
    top,
    width: Math.max(0, Math.min(right, clip.left + clip.width) - left),
    height: Math.max(0, Math.min(bottom, clip.top + clip.height) - top),
  };
}

/** Pixel mode shows each font pixel as a whole number of screen pixels. */
export function wholeZoom(sizePx: number, unitsPerEm: number): number {
  return Math.max(1, Math.round(sizePx / unitsPerEm));
}
