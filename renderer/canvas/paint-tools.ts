// What the tools show over a glyph or a sheet: mirror axes, the marquee and the cursors.
import type { Point } from '../../core/bitmap';
import type { Mirror } from '../../core/editing/brushes';
import type { Rect } from '../../core/editing/patch';
import { ACCENT_COLOR, INK_COLOR, PAPER_COLOR } from '../markers';
import { hairlineWidth } from '../paint';
import { GRIP_OFFSET_PX } from './mirror';
import type { Viewport } from './viewport';

export interface ToolScene {
  /** The current cell, in pixels of the surface. */
  readonly cell: Rect;
  readonly mirror: Mirror;
  readonly marquee: Rect | undefined;
  readonly hoveredPixel: Point | null;
  readonly keyCursor: Point | undefined;
}

const HOVER_COLOR = 'rgb(240 160 48 / 45%)';
/** Apart from the guides' accent, and visible on ink, paper and both themes' stages. */
const AXIS_COLOR = '#1fa3b8';
const GRIP_RADIUS_PX = 5;

export function paintTools(
  context: CanvasRenderingContext2D,
  viewport: Viewport,
  scene: ToolScene,
): void {
  const { left, top, scale } = viewport;
  const hairline = hairlineWidth();
  const outline = (rect: Rect, color: string, thickness: number, dash: number[] = []): void => {
    context.strokeStyle = color;
    context.lineWidth = thickness;
    context.setLineDash(dash);
    context.strokeRect(
      left + rect.x * scale,
      top + rect.y * scale,
      rect.width * scale,
      rect.height * scale,
    );
  };
  context.save();
  paintAxes(context, viewport, scene);
  if (scene.hoveredPixel) {
    const { x, y } = scene.hoveredPixel;
    context.fillStyle = HOVER_COLOR;
    context.fillRect(left + x * scale, top + y * scale, scale, scale);
  }
  if (scene.marquee) {
    outline(scene.marquee, PAPER_COLOR, 2 * hairline);
    outline(scene.marquee, INK_COLOR, 2 * hairline, [4 * hairline, 4 * hairline]);
  }
  if (scene.keyCursor)
    outline({ ...scene.keyCursor, width: 1, height: 1 }, ACCENT_COLOR, 2 * hairline);
  context.restore();
}

function paintAxes(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  { cell, mirror }: ToolScene,
): void {
  const offset = GRIP_OFFSET_PX * devicePixelRatio;
  const hairline = hairlineWidth();
  const paintAxis = (grip: Point, start: Point, end: Point): void => {
    context.beginPath();
    context.moveTo(start.x, start.y);
    context.lineTo(end.x, end.y);
    context.stroke();
    context.beginPath();
    context.arc(grip.x, grip.y, GRIP_RADIUS_PX * devicePixelRatio, 0, 2 * Math.PI);
    context.fill();
  };
  context.strokeStyle = context.fillStyle = AXIS_COLOR;
  context.lineWidth = 2 * hairline;
  context.setLineDash([6 * hairline, 4 * hairline]);
  if (mirror.x !== undefined) {
    const x = Math.round(left + (cell.x + mirror.x) * scale);
    paintAxis(
      { x, y: top - offset },
      { x, y: top + cell.y * scale - offset },
      { x, y: top + (cell.y + cell.height) * scale },
    );
  }
  if (mirror.y !== undefined) {
    const y = Math.round(top + (cell.y + mirror.y) * scale);
    paintAxis(
      { x: left - offset, y },
      { x: left + cell.x * scale - offset, y },
      { x: left + (cell.x + cell.width) * scale, y },
    );
  }
}
