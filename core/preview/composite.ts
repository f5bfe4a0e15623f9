// The software compositor: a scene and its rasters to a picture.
import type { Bitmap, RgbaImage } from '../bitmap';
import { type PixelBox, clamp } from '../raster/raster';
import { decodeDistancePx } from '../raster/sdf';
import { type Picture, type Quad, type Scene, boxOfQuad, rasterOf, wholeBox } from './scene';

export type Rgb = readonly [red: number, green: number, blue: number];

export interface Paint {
  readonly paper: Rgb;
  readonly ink: Rgb;
  /** For the stand-ins of missing characters, so that nobody takes one for the font's own. */
  readonly missingInk: Rgb;
  /** Shows a distance field's values instead of the shape that they describe. */
  readonly showsField: boolean;
}

/** A pixel's new amount of ink (0 to 255), from its amount so far and a raster's value there. */
type Blend = (amount: number, value: number, quad: Quad) => number;

/** The whole picture, or the part of it given. */
export function composite(
  picture: Picture,
  paint: Paint,
  part: PixelBox = wholeBox(picture.scene),
): RgbaImage {
  const { scene } = picture;
  const { width, height } = part;
  const amounts = new Uint8ClampedArray(width * height);
  const isMissing = new Uint8Array(amounts.length);
  const blend = blendFor(scene, paint);
  const sample = scene.encoding.kind === 'coverage' ? sampleTexel : sampleBilinear;

  for (const quad of scene.quads) {
    const raster = rasterOf(picture, quad);
    const { leftPx, topPx, pxPerTexel } = quad;
    const box = boxOfQuad(quad, raster, part);
    for (let y = box.top; y < box.top + box.height; y++) {
      const row = (y + 0.5 - topPx) / pxPerTexel - 0.5;
      for (let x = box.left; x < box.left + box.width; x++) {
        const i = (y - part.top) * width + x - part.left;
        const value = sample(raster, (x + 0.5 - leftPx) / pxPerTexel - 0.5, row);
        const amount = blend(amounts[i], value, quad);
        if (amount <= amounts[i]) continue;
        amounts[i] = amount;
        isMissing[i] = quad.isMissing ? 1 : 0;
      }
    }
  }

  const ramps = [ramp(paint.paper, paint.ink), ramp(paint.paper, paint.missingInk)];
  const pixels = new Uint32Array(amounts.length);
  for (let i = 0; i < pixels.length; i++) pixels[i] = ramps[isMissing[i]][amounts[i]];
  return { width, height, data: new Uint8Array(pixels.buffer) };
}

/**
 * Neighbours cover different parts of a pixel that they share, so their ink adds. Painting one
 * over the other would leave a dark seam in box drawing.
 */
function blendFor({ encoding }: Scene, { showsField }: Paint): Blend {
  if (encoding.kind === 'coverage') return (amount, value) => amount + value;
  if (showsField) return (amount, value) => Math.max(amount, value);
  return (amount, value, { pxPerTexel }) =>
    amount + 255 * clamp(0.5 - decodeDistancePx(value, encoding) * pxPerTexel, 0, 1);
}

function sampleTexel({ width, data }: Bitmap, column: number, row: number): number {
  return data[row * width + column];
}

/** Texel centres lie on whole numbers. Beyond the outermost, their values go on. */
function sampleBilinear({ width, height, data }: Bitmap, column: number, row: number): number {
  const x = clamp(column, 0, width - 1);
  const y = clamp(row, 0, height - 1);
  const left = Math.floor(x);
  const right = Math.ceil(x);
  const above = Math.floor(y) * width;
  const below = Math.ceil(y) * width;
  const upper = data[above + left] + (data[above + right] - data[above + left]) * (x - left);
  const lower = data[below + left] + (data[below + right] - data[below + left]) * (x - left);
  return upper + (lower - upper) * (y - Math.floor(y));
}

/** The opaque pixel for each amount of ink, its four bytes in one word. */
function ramp(paper: Rgb, ink: Rgb): Uint32Array {
  const bytes = new Uint8ClampedArray(256 * 4).fill(255);
  for (let amount = 0; amount < 256; amount++) {
    for (let channel = 0; channel < 3; channel++) {
      bytes[amount * 4 + channel] =
        paper[channel] + ((ink[channel] - paper[channel]) * amount) / 255;
    }
  }
  return new Uint32Array(bytes.buffer);
}
