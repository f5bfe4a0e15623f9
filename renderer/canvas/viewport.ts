import type { Point, Size } from '../../core/bitmap';
import type { Surface } from '../../core/editing/draft';
import type { Rect } from '../../core/editing/patch';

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

/** A sheet is fitted by its width and scrolls like a page, with no more than a margin around it. */
export function placeSheet(
  stage: Size,
  sheet: Size,
  zoom: number | null,
  pan: Point,
  pixelRatio: number,
): Viewport {
  const topPart = { width: sheet.width, height: Math.min(sheet.height, sheet.width / 2) };
  const { scale } = placeContent(stage, topPart, zoom, pan, pixelRatio);
  const limit = (side: keyof Size, offset: number): number => {
    const excess = sheet[side] * scale + 2 * FIT_MARGIN_PX * pixelRatio - stage[side];
    const most = Math.max(0, excess / 2 / scale);
    return Math.max(-most, Math.min(most, offset));
  };
  const limited = { x: limit('width', pan.x), y: limit('height', pan.y) };
  return placeContent(stage, sheet, scale / pixelRatio, limited, pixelRatio);
}

/** The pan that puts the content where it is, moved by a distance in device pixels. */
export function panAfter(viewport: Viewport, stage: Size, content: Size, by: Point): Point {
  return {
    x: (viewport.left + by.x - stage.width / 2) / viewport.scale + content.width / 2,
    y: (viewport.top + by.y - stage.height / 2) / viewport.scale + content.height / 2,
  };
}

/** The least move, in device pixels, that brings a part of the content into sight. */
export function moveToReveal({ left, top, scale }: Viewport, stage: Size, part: Rect): Point {
  const along = (start: number, length: number, room: number): number =>
    Math.max(-start, Math.min(0, room - start - length));
  return {
    x: along(left + part.x * scale, part.width * scale, stage.width),
    y: along(top + part.y * scale, part.height * scale, stage.height),
  };
}

/** The columns and rows of cells that are in sight, even in part. */
export function cellsInSight({ left, top, scale }: Viewport, stage: Size, surface: Surface): Rect {
  const cellWidth = surface.cellSize.width * scale;
  const cellHeight = surface.cellSize.height * scale;
  const x = Math.max(0, Math.floor(-left / cellWidth));
  const y = Math.max(0, Math.floor(-top / cellHeight));
  return {
    x,
    y,
    width: Math.min(surface.columns, Math.ceil((stage.width - left) / cellWidth)) - x,
    height: Math.min(surface.rows, Math.ceil((stage.height - top) / cellHeight)) - y,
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
