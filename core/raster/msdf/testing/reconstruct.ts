// What a shader makes of a field, one sample at a time. It shares no code with the generator.
import type { Bitmap } from '../../../bitmap';
import type { Projection } from '../../../outline/flatten';
import type { PixelBox } from '../../raster';
import type { MsdfRaster } from '../msdf';

export type InkTest = (xPx: number, yPx: number) => boolean;

/** The filtered median at a point, from 0 to 255. */
export function sampleMedian(raster: MsdfRaster, xPx: number, yPx: number): number {
  const { left, top, width, height, data } = raster;
  const u = Math.min(width - 1, Math.max(0, xPx - left - 0.5));
  const v = Math.min(height - 1, Math.max(0, yPx - top - 0.5));
  const column = Math.min(width - 2, Math.floor(u));
  const row = Math.min(height - 2, Math.floor(v));
  const at = (row * width + column) * 3;
  const r = filter(data, at, width * 3, u - column, v - row);
  const g = filter(data, at + 1, width * 3, u - column, v - row);
  const b = filter(data, at + 2, width * 3, u - column, v - row);
  return Math.max(Math.min(r, g), Math.min(Math.max(r, g), b));
}

function filter(
  data: Uint8Array,
  at: number,
  stride: number,
  across: number,
  down: number,
): number {
  const upper = data[at] * (1 - across) + data[at + 3] * across;
  const lower = data[at + stride] * (1 - across) + data[at + stride + 3] * across;
  return upper * (1 - down) + lower * down;
}

/** Enlarges an area `zoom` times and counts the pixels that differ from `isInk`. */
export function countWrongPixels(
  raster: MsdfRaster,
  zoom: number,
  isInk: InkTest,
  area: PixelBox = raster,
): number {
  let wrong = 0;
  for (let row = 0; row < area.height * zoom; row++) {
    const y = area.top + (row + 0.5) / zoom;
    for (let column = 0; column < area.width * zoom; column++) {
      const x = area.left + (column + 0.5) / zoom;
      if (sampleMedian(raster, x, y) > 127.5 !== isInk(x, y)) wrong++;
    }
  }
  return wrong;
}

/** For a bitmap traced with its top row at y = 0. */
export function inkOfBitmap(
  { width, height, data }: Bitmap,
  { pxPerUnit, originXPx, originYPx }: Projection,
): InkTest {
  return (xPx, yPx) => {
    const x = Math.floor((xPx - originXPx) / pxPerUnit);
    const y = Math.floor((yPx - originYPx) / pxPerUnit);
    return x >= 0 && y >= 0 && x < width && y < height && data[y * width + x] === 255;
  };
}
