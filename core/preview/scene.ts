// A scene says which raster goes where. It is plain data, so it can be made in one process and
// drawn in another, by any compositor.
import type { Size } from '../bitmap';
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

export interface Scene extends Size {
  readonly encoding: Encoding;
  readonly quads: readonly Quad[];
  /** Of all the text and its padding, in or out of the picture. */
  readonly contentHeightPx: number;
}

/** Pixel mode shows each font pixel as a whole number of screen pixels. */
export function wholeZoom(sizePx: number, unitsPerEm: number): number {
  return Math.max(1, Math.round(sizePx / unitsPerEm));
}
