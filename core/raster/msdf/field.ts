import type { PixelBox } from '../raster';

/** Three bytes a texel (R, G, B), top row first. A blank glyph's has no texels. */
export interface MsdfRaster extends PixelBox {
  readonly data: Uint8Array;
}

export const CHANNELS = 3;
/** The value that the outline has: bytes above it are inside. */
export const EDGE_VALUE = 127.5;

/** 255 (0.5 + distance / range), rounded alike on both sides so that edges do not shift. */
export function encodeDistance(distancePx: number, rangePx: number): number {
  const steps = Math.min(127, Math.floor((255 * Math.abs(distancePx)) / rangePx));
  return distancePx > 0 ? 128 + steps : 127 - steps;
}

export function median(a: number, b: number, c: number): number {
  const least = a < b ? a : b;
  const most = a < b ? b : a;
  return c < least ? least : c > most ? most : c;
}

export function medianAt(data: Uint8Array, texel: number): number {
  const red = texel * CHANNELS;
  return median(data[red], data[red + 1], data[red + 2]);
}

export function setAllChannels(data: Uint8Array, texel: number, value: number): void {
  const red = texel * CHANNELS;
  data[red] = data[red + 1] = data[red + 2] = value;
}
