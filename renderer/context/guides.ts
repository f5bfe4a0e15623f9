import type { FontDocument } from '../../core/document/document';
import { capHeightOf, xHeightOf } from '../../core/font/measure';
import type { Viewport } from '../canvas/viewport';
import { ACCENT_COLOR } from '../markers';
import { TAG_HEIGHT_CSS_PX, paintTag } from './tag';

const HEIGHT_GUIDE_COLOR = 'rgb(200 130 30 / 60%)';
/** With less beside the cell, a label would cover pixels that are being drawn. */
const LABEL_ROOM_CSS_PX = 72;

export function paintGuides(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  font: FontDocument,
): void {
  const guides = [
    { text: 'baseline', rows: 0 },
    { text: 'x-height', rows: xHeightOf(font) },
    { text: 'cap height', rows: capHeightOf(font) },
  ]
    .flatMap(({ text, rows }) => (rows === undefined ? [] : { text, rows }))
    .sort((a, b) => a.rows - b.rows);
  const lineOf = (rows: number): number => top + (font.info.baseline - rows) * scale;
  for (const { rows } of guides) {
    context.fillStyle = rows === 0 ? ACCENT_COLOR : HEIGHT_GUIDE_COLOR;
    context.fillRect(0, lineOf(rows), context.canvas.width, Math.ceil(devicePixelRatio));
  }
  if (left < LABEL_ROOM_CSS_PX * devicePixelRatio) return;
  const tagHeight = TAG_HEIGHT_CSS_PX * devicePixelRatio;
  let tagTop = Infinity;
  for (const { text, rows } of guides) {
    tagTop = Math.min(lineOf(rows) - tagHeight / 2, tagTop - tagHeight - 1);
    paintTag(context, { text, x: 4 * devicePixelRatio, top: tagTop, align: 'left' });
  }
}
