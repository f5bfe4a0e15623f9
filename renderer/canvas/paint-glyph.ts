import { type Point, type Size, isStray } from '../../core/bitmap';
import type { Cell } from '../../core/sheets/sheet';
import type { ContextLayer } from '../context/layer';
import { ACCENT_COLOR } from '../markers';
import { hairlineWidth, paintBitmap, paintMarker } from '../paint';
import type { Viewport } from './viewport';

export interface GlyphScene {
  readonly cell: Cell;
  readonly showGrid: boolean;
  readonly layer: ContextLayer;
  readonly flaggedPixel: Point | null;
}

const GRID_COLOR = 'rgb(128 132 142 / 30%)';
export const MIN_GRID_ZOOM = 5;

export function paintGlyph(
  context: CanvasRenderingContext2D,
  viewport: Viewport,
  scene: GlyphScene,
): void {
  const { left, top, scale } = viewport;
  const { bitmap, marker } = scene.cell;
  const hairline = hairlineWidth();
  paintMarker(
    context,
    marker,
    { left, top, width: bitmap.width * scale, height: bitmap.height * scale },
    0.45,
  );
  scene.layer.paintUnder(context, viewport);
  paintBitmap(context, bitmap, left, top, scale);
  if (scene.showGrid && scale >= MIN_GRID_ZOOM * devicePixelRatio)
    paintGrid(context, viewport, bitmap, hairline);
  scene.layer.paintOver(context, viewport);
  context.strokeStyle = ACCENT_COLOR;
  context.lineWidth = 2 * hairline;
  bitmap.data.forEach((pixel, index) => {
    if (!isStray(pixel)) return;
    const x = index % bitmap.width;
    const y = Math.floor(index / bitmap.width);
    context.strokeRect(
      left + x * scale + hairline,
      top + y * scale + hairline,
      scale - 2 * hairline,
      scale - 2 * hairline,
    );
  });
  if (scene.flaggedPixel) {
    const { x, y } = scene.flaggedPixel;
    context.beginPath();
    context.arc(
      left + (x + 0.5) * scale,
      top + (y + 0.5) * scale,
      scale + 4 * hairline,
      0,
      2 * Math.PI,
    );
    context.stroke();
  }
}

export function paintGrid(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  { width, height }: Size,
  hairline: number,
): void {
  context.beginPath();
  for (let x = 0; x <= width; x++) context.rect(left + x * scale, top, hairline, height * scale);
  for (let y = 0; y <= height; y++)
    context.rect(left, top + y * scale, width * scale + hairline, hairline);
  context.fillStyle = GRID_COLOR;
  context.fill();
}
