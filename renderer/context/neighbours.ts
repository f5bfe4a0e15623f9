import type { FontDocument } from '../../core/document/document';
import { penPositions } from '../../core/text/pen-positions';
import type { Viewport } from '../canvas/viewport';
import { PAPER_COLOR } from '../markers';
import { paintBitmap } from '../paint';
import { type Side, neighboursOf } from './options';

const NEIGHBOUR_COLOR = '#8b8e97';
const MISSING_COLOR = '#ff8f87';

export interface Neighbour {
  readonly codePoint: number;
  readonly side: Side;
  /** Whether it forms a pair with the current glyph. */
  readonly isAdjacent: boolean;
  /** Where its cell starts, in the current cell's pixels. */
  readonly x: number;
}

export function placeNeighbours(font: FontDocument, current: number): Neighbour[] {
  const before = neighboursOf(current, 'left');
  const line = [...before, current, ...neighboursOf(current, 'right')];
  const pens = penPositions(font, line);
  return line.flatMap((codePoint, i): Neighbour[] => {
    const steps = i - before.length;
    const x = pens[i] - pens[before.length];
    const side = steps < 0 ? 'left' : 'right';
    return steps === 0 ? [] : [{ codePoint, side, isAdjacent: Math.abs(steps) === 1, x }];
  });
}

export function paintNeighbours(
  context: CanvasRenderingContext2D,
  { left, top, scale }: Viewport,
  font: FontDocument,
  neighbours: readonly Neighbour[],
): void {
  const { cellSize, origin, baseline } = font.info;
  const right = left + cellSize.width * scale;
  context.fillStyle = PAPER_COLOR;
  context.fillRect(0, top, Math.max(0, left), cellSize.height * scale);
  context.fillRect(right, top, context.canvas.width, cellSize.height * scale);
  for (const { codePoint, x } of neighbours) {
    const bitmap = font.glyphBitmap(codePoint);
    if (bitmap) {
      paintBitmap(context, bitmap, left + x * scale, top, scale, NEIGHBOUR_COLOR);
    } else {
      context.strokeStyle = MISSING_COLOR;
      context.lineWidth = devicePixelRatio;
      context.strokeRect(
        left + (x + origin + 0.5) * scale,
        top + (baseline / 4) * scale,
        Math.max(0, font.advance(codePoint) - 2) * scale,
        baseline * 0.75 * scale,
      );
    }
  }
}
