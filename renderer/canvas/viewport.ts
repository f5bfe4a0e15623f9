import type { Point, Size } from '../../core/bitmap';

/** Where the glyph lies on the canvas, in whole device pixels so that its edges are sharp. */
export interface Viewport {
  readonly left: number;
  readonly top: number;
  /** Device pixels per font pixel. */
  readonly scale: number;
}

const FIT_MARGIN_PX = 20;

export function placeContent(
  stage: Size,
  content: Size,
  zoom: number | null,
  pan: Point,
  pixelRatio: number,
): Viewport {
  const margin = 2 * FIT_MARGIN_PX * pixelRatio;
  const fitted = Math.floor(
    Math.min((stage.width - margin) / content.width, (stage.height - margin) / content.height),
  );
  const scale = Math.max(1, zoom === null ? fitted : Math.round(zoom * pixelRatio));
  return {
    scale,
    left: Math.round((stage.width - content.width * scale) / 2 + pan.x * scale),
    top: Math.round((stage.height - content.height * scale) / 2 + pan.y * scale),
  };
}

/** Keeps the middle of the stage over the content, so that it cannot be panned out of sight. */
export function limitPan({ x, y }: Point, { width, height }: Size): Point {
  return {
    x: Math.max(-width / 2, Math.min(width / 2, x)),
    y: Math.max(-height / 2, Math.min(height / 2, y)),
  };
}

export function pixelAt({ left, top, scale }: Viewport, devicePoint: Point): Point {
  return {
    x: Math.floor((devicePoint.x - left) / scale),
    y: Math.floor((devicePoint.y - top) / scale),
  };
}
