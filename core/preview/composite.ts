// The software compositor: a scene and its rasters to a picture. The WebGL one, in
// renderer/previews/engine/, does the same sums.
import type { RgbaImage } from '../bitmap';
import { type PixelBox, clamp } from '../raster/raster';
import { channelsOf } from './color';
import { boxOfQuad, intersection, isEmpty, wholeBox } from './geometry';
import {
  type Blend,
  type Picture,
  type Quad,
  type SceneRaster,
  TEXEL_BIAS,
  rasterOf,
} from './scene';

/** Premultiplied RGBA, for a part of the picture. */
interface Target {
  readonly part: PixelBox;
  readonly bytes: Uint8ClampedArray;
}

/** What `sampleBilinear` last found, from 0 to 1 in each channel. */
const sample = new Float64Array(3);

/** The whole picture, or the part of it given. */
export function composite(picture: Picture, part: PixelBox = wholeBox(picture.scene)): RgbaImage {
  const { width, height } = part;
  const target = { part, bytes: new Uint8ClampedArray(width * height * 4) };
  for (const { blend, clip, quads } of picture.scene.layers) {
    const visible = intersection(clip, part);
    for (const quad of quads) {
      const box = boxOfQuad(quad, visible);
      if (isEmpty(box)) continue;
      const raster = quad.rasterId === undefined ? undefined : rasterOf(picture, quad.rasterId);
      drawQuad(target, box, quad, raster, blend);
    }
  }
  putOnBackground(target.bytes, picture.scene.background);
  return { width, height, data: new Uint8Array(target.bytes.buffer) };
}

function drawQuad(
  { part, bytes }: Target,
  box: PixelBox,
  quad: Quad,
  raster: SceneRaster | undefined,
  blend: Blend,
): void {
  const { gradient, shading } = quad;
  const cos = Math.cos(quad.radians) / quad.pxPerTexel;
  const sin = Math.sin(quad.radians) / quad.pxPerTexel;
  const start = channelsOf(quad.color);
  const end = channelsOf(gradient?.color ?? quad.color);
  for (let y = box.top; y < box.top + box.height; y++) {
    let i = ((y - part.top) * part.width + box.left - part.left) * 4;
    for (let x = box.left; x < box.left + box.width; x++, i += 4) {
      const room = 1 - bytes[i + 3] / 255;
      if (room === 0 && blend !== 'max') continue;
      const offsetX = x + 0.5 - quad.x;
      const offsetY = y + 0.5 - quad.y;
      const column = offsetX * cos + offsetY * sin;
      const row = offsetY * cos - offsetX * sin;
      const amount = raster
        ? rasterAmount(quad, raster, column, row)
        : overlap(column, quad.width) * overlap(row, quad.height);
      if (amount === 0) continue;
      const share = gradient
        ? clamp(gradient.perX * (x + 0.5) + gradient.perY * (y + 0.5) + gradient.atOrigin, 0, 1)
        : 0;
      const opacity = (start[3] + (end[3] - start[3]) * share) / 255;
      const alpha = amount * opacity;
      const weight = blend === 'add' ? Math.min(alpha, room) : alpha * room;
      for (let channel = 0; channel < 3; channel++) {
        const color = start[channel] + (end[channel] - start[channel]) * share;
        if (blend !== 'max') bytes[i + channel] += color * weight;
        else {
          const scale = shading === 'values' ? sample[channel] * opacity : alpha;
          bytes[i + channel] = Math.max(bytes[i + channel], color * scale);
        }
      }
      if (blend === 'max') bytes[i + 3] = Math.max(bytes[i + 3], 255 * alpha);
      else bytes[i + 3] += 255 * weight;
    }
  }
}

/** How much of a pixel centred at `middle` lies between 0 and `length`. */
function overlap(middle: number, length: number): number {
  return Math.max(0, Math.min(middle + 0.5, length) - Math.max(middle - 0.5, 0));
}

function rasterAmount(quad: Quad, raster: SceneRaster, column: number, row: number): number {
  const { width, height } = raster;
  const x = Math.floor(column + TEXEL_BIAS);
  const y = Math.floor(row + TEXEL_BIAS);
  if (x < 0 || y < 0 || x >= width || y >= height) return 0;
  if (quad.shading === 'texels') return raster.data[y * width + x] / 255;
  sampleBilinear(raster, column - 0.5, row - 0.5);
  const low = Math.min(sample[0], sample[1]);
  const high = Math.max(sample[0], sample[1]);
  if (quad.shading === 'values') return Math.max(high, sample[2]);
  const median = clamp(sample[2], low, high);
  return clamp(0.5 + (median - (quad.edge ?? 0.5)) * (quad.gain ?? 1), 0, 1);
}

/** Texel centres lie on whole numbers. Beyond the outermost, their values go on. */
function sampleBilinear(raster: SceneRaster, column: number, row: number): void {
  const { width, height, channels, data } = raster;
  const x = clamp(column, 0, width - 1);
  const y = clamp(row, 0, height - 1);
  const across = x - Math.floor(x);
  const down = y - Math.floor(y);
  const toRight = across > 0 ? channels : 0;
  const toBelow = down > 0 ? width * channels : 0;
  for (let channel = 0; channel < channels; channel++) {
    const above = (Math.floor(y) * width + Math.floor(x)) * channels + channel;
    const below = above + toBelow;
    const upper = data[above] + (data[above + toRight] - data[above]) * across;
    const lower = data[below] + (data[below + toRight] - data[below]) * across;
    sample[channel] = (upper + (lower - upper) * down) / 255;
  }
  if (channels === 1) sample[1] = sample[2] = sample[0];
}

/** Also undoes the premultiplying. */
function putOnBackground(bytes: Uint8ClampedArray, background: number): void {
  const color = channelsOf(background);
  const [bare] = new Uint32Array(Uint8Array.from(color).buffer);
  const pixels = new Uint32Array(bytes.buffer);
  for (let i = 0; i < bytes.length; i += 4) {
    if (bytes[i + 3] === 0) pixels[i / 4] = bare;
    else if (bytes[i + 3] < 255) {
      const weight = (1 - bytes[i + 3] / 255) * (color[3] / 255);
      const alpha = bytes[i + 3] / 255 + weight;
      for (let channel = 0; channel < 3; channel++) {
        bytes[i + channel] = (bytes[i + channel] + color[channel] * weight) / alpha;
      }
      bytes[i + 3] = 255 * alpha;
    }
  }
}
