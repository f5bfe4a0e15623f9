import type { Point, Size } from '../../core/bitmap';

/** Where the glyph lies on the canvas, in whole device pixels so that its edges are sharp. */
export interface Viewport {
  readonly left: number;
  readonly top: number;
  /** Device pixels per font pixel. */
  readonly scale: number;
}

const FIT_MARGIN_PX = 20;
/** Room for neighbours may shrink the glyph to this share of the size that it would have alone. */
const MIN_SHARE_WITH_SIDE_ROOM = 0.6;

export function placeContent(
  stage: Size,
  content: Size,
  zoom: number | null,
  pan: Point,
  pixelRatio: number,
  sideRoom = 0,
): Viewport {
  const margin = 2 * FIT_MARGIN_PX * pixelRatio;
  const alone = Math.min(
    (stage.width - margin) / content.width,
    (stage.height - margin) / content.height,
  );
  const withRoom = (stage.width - margin) / (content.width + 2 * sideRoom);
  const fitted = Math.floor(Math.min(alone, Math.max(withRoom, alone * MIN_SHARE_WITH_SIDE_ROOM)));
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
