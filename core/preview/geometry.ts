import type { Point, Size } from '../bitmap';
import type { PixelBox } from '../raster/raster';
import type { Rectangle } from '../text/types';
import type { Quad } from './scene';

/** Clockwise about (0, 0), with y down. */
export function turned({ x, y }: Point, radians: number): Point {
  if (radians === 0) return { x, y };
  const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
  return { x: x * cos - y * sin, y: x * sin + y * cos };
}

export function wholeBox({ width, height }: Size): PixelBox {
  return { left: 0, top: 0, width, height };
}

export function isEmpty({ width, height }: Size): boolean {
  return width <= 0 || height <= 0;
}

export function intersection(a: Rectangle, b: Rectangle): Rectangle {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  return {
    left,
    top,
    width: Math.max(0, Math.min(a.left + a.width, b.left + b.width) - left),
    height: Math.max(0, Math.min(a.top + a.height, b.top + b.height) - top),
  };
}

export function union(a: Rectangle, b: Rectangle): Rectangle {
  const left = Math.min(a.left, b.left);
  const top = Math.min(a.top, b.top);
  return {
    left,
    top,
    width: Math.max(a.left + a.width, b.left + b.width) - left,
    height: Math.max(a.top + a.height, b.top + b.height) - top,
  };
}

export function grown({ left, top, width, height }: Rectangle, margin: number): Rectangle {
  return {
    left: left - margin,
    top: top - margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
  };
}

export function moved(box: Rectangle, { x, y }: Point): Rectangle {
  return { ...box, left: box.left + x, top: box.top + y };
}

/** Each side moves to the nearest multiple of `step`. */
export function snapped({ left, top, width, height }: Rectangle, step = 1): Rectangle {
  const snap = (value: number): number => Math.round(value / step) * step;
  return {
    left: snap(left),
    top: snap(top),
    width: snap(left + width) - snap(left),
    height: snap(top + height) - snap(top),
  };
}

/** The upright box around a rectangle that is turned about its top left corner. */
export function turnedBounds({ x, y }: Point, { width, height }: Size, radians: number): Rectangle {
  const across = turned({ x: width, y: 0 }, radians);
  const down = turned({ x: 0, y: height }, radians);
  return {
    left: x + Math.min(0, across.x) + Math.min(0, down.x),
    top: y + Math.min(0, across.y) + Math.min(0, down.y),
    width: Math.abs(across.x) + Math.abs(down.x),
    height: Math.abs(across.y) + Math.abs(down.y),
  };
}

/** The pixels of `clip` that the quad may colour. */
export function boxOfQuad(quad: Quad, clip: PixelBox): PixelBox {
  const size = { width: quad.width * quad.pxPerTexel, height: quad.height * quad.pxPerTexel };
  const bounds = turnedBounds(quad, size, quad.radians);
  const [left, top] = [Math.floor(bounds.left), Math.floor(bounds.top)];
  const width = Math.ceil(bounds.left + bounds.width) - left;
  const height = Math.ceil(bounds.top + bounds.height) - top;
  return intersection({ left, top, width, height }, clip);
}
