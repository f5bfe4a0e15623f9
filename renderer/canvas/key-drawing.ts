import { type Point, INK } from '../../core/bitmap';
import { cellCorner, surfaceSize } from '../../core/editing/draft';
import { nearestInside } from '../../core/editing/patch';
import { createStore } from '../state/live';
import { currentCell } from '../state/selection';
import { fill, pencil } from '../tools/drawing';
import {
  beginStroke,
  cancelStroke,
  constrainStroke,
  extendStroke,
  finishStroke,
  selectCellAt,
  strokeSource,
  toolAt,
} from './stroke';
import { currentSurface } from './surface';

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** The cursor is counted within the current cell, so it keeps its place from glyph to glyph. */
export const useKeyDrawing = createStore({ isOn: false, cursorInCell: { x: 0, y: 0 } });

let isSpaceDown = false;
/** Whether letting go of Space ends the stroke. */
let endsWithSpace = false;

export function setKeyDrawing(isOn: boolean): void {
  finishStroke();
  useKeyDrawing.setState({ isOn });
}

/** In pixels of the surface, while drawing by keyboard is on. */
export function keyCursor(): (Point & { readonly isOnInk: boolean }) | undefined {
  const { isOn, cursorInCell } = useKeyDrawing.getState();
  const surface = currentSurface();
  const cell = currentCell();
  if (!isOn || !surface || !cell) return undefined;
  const corner = cellCorner(surface, cell.address.codePoint);
  const { x, y } = nearestInside(cell.bitmap, cursorInCell);
  const isOnInk = cell.bitmap.data[y * cell.bitmap.width + x] === INK;
  return { x: corner.x + x, y: corner.y + y, isOnInk };
}

function moveCursor(wanted: Point, isConstrained: boolean): void {
  const surface = currentSurface();
  if (!surface) return;
  const to = nearestInside(surfaceSize(surface), wanted);
  const { width, height } = surface.cellSize;
  selectCellAt(surface, to);
  useKeyDrawing.setState({ cursorInCell: { x: to.x % width, y: to.y % height } });
  extendStroke(to, isConstrained);
}

/** Returns whether it used the key. */
function drawWithKey(event: KeyboardEvent): boolean {
  const cursor = keyCursor();
  if (!cursor || event.ctrlKey || event.metaKey || event.altKey) return false;
  const isDrawing = strokeSource() === 'keys';
  const step = ARROWS[event.key];
  if (step) {
    endsWithSpace ||= isSpaceDown;
    moveCursor({ x: cursor.x + step.x, y: cursor.y + step.y }, event.shiftKey);
    return true;
  }
  if (event.key !== ' ' && event.key !== 'Enter') return false;
  if (event.repeat) return true;
  if (isDrawing) {
    finishStroke();
    return true;
  }
  const tool = toolAt(cursor, event.shiftKey);
  isSpaceDown = event.key === ' ';
  endsWithSpace = isSpaceDown && !tool.needsDrag;
  const erases = event.shiftKey || (isSpaceDown && tool === pencil && cursor.isOnInk);
  beginStroke('keys', tool, cursor, erases);
  if (tool === fill) finishStroke();
  return true;
}

/** The keys that act on a stroke, and those that draw. Returns whether it used the key. */
export function handleDrawingKeyDown(event: KeyboardEvent): boolean {
  if (event.key === 'Shift') constrainStroke(true);
  if (event.key === 'Escape' && strokeSource()) {
    cancelStroke();
    return true;
  }
  return strokeSource() !== 'pointer' && drawWithKey(event);
}

export function handleDrawingKeyUp(event: KeyboardEvent): void {
  // A stroke by keys stays constrained until its next move, so Shift need not be held to end it.
  if (event.key === 'Shift' && strokeSource() === 'pointer') constrainStroke(false);
  if (event.key !== ' ') return;
  if (endsWithSpace && strokeSource() === 'keys') finishStroke();
  isSpaceDown = endsWithSpace = false;
}
