import { cellCorner } from '../../core/editing/draft';
import type { Rect } from '../../core/editing/patch';
import { type Sheet, cellAt } from '../../core/sheets/sheet';
import { ACCENT_COLOR } from '../markers';
import { type Box, hairlineWidth, paintBitmap, paintMarker } from '../paint';
import { MIN_GRID_ZOOM, paintGrid } from './paint-glyph';
import type { Viewport } from './viewport';

export interface SheetScene {
  readonly sheet: Sheet;
  /** Columns and rows of cells. Nothing else is painted. */
  readonly inSight: Rect;
  readonly currentCodePoint: number;
  isInRange(codePoint: number): boolean;
  readonly showGrid: boolean;
  /** In rows of a cell, if it is shown. */
  readonly baseline: number | undefined;
}

const CELL_EDGE_COLOR = 'rgb(160 165 178 / 90%)';
const RANGE_COLOR = 'rgb(240 160 48 / 22%)';
const BASELINE_COLOR = 'rgb(240 160 48 / 35%)';

export function paintSheet(
  context: CanvasRenderingContext2D,
  viewport: Viewport,
  { sheet, inSight, currentCodePoint, isInRange, showGrid, baseline }: SheetScene,
): void {
  const { scale } = viewport;
  const hairline = hairlineWidth();
  const boxOf = (codePoint: number): Box => {
    const { x, y } = cellCorner(sheet, codePoint);
    return {
      left: viewport.left + x * scale,
      top: viewport.top + y * scale,
      width: sheet.cellSize.width * scale,
      height: sheet.cellSize.height * scale,
    };
  };
  for (let row = inSight.y; row < inSight.y + inSight.height; row++) {
    for (let column = inSight.x; column < inSight.x + inSight.width; column++) {
      const codePoint = sheet.firstCodePoint + row * sheet.columns + column;
      const { bitmap, marker } = cellAt(sheet, codePoint);
      const box = boxOf(codePoint);
      paintMarker(context, marker, box, 0.45);
      if (isInRange(codePoint)) {
        context.fillStyle = RANGE_COLOR;
        context.fillRect(box.left, box.top, box.width, box.height);
      }
      paintBitmap(context, bitmap, box.left, box.top, scale);
      if (baseline !== undefined) {
        context.fillStyle = BASELINE_COLOR;
        context.fillRect(box.left, box.top + baseline * scale, box.width, hairline);
      }
      if (!showGrid) continue;
      if (scale > MIN_GRID_ZOOM * devicePixelRatio)
        paintGrid(context, { ...box, scale }, bitmap, hairline);
      context.fillStyle = CELL_EDGE_COLOR;
      context.fillRect(box.left, box.top, box.width, hairline);
      context.fillRect(box.left, box.top, hairline, box.height);
    }
  }
  const { left, top, width, height } = boxOf(currentCodePoint);
  context.strokeStyle = ACCENT_COLOR;
  context.lineWidth = hairline;
  context.strokeRect(left + hairline / 2, top + hairline / 2, width, height);
}
