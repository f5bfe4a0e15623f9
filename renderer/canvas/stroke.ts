// The one stroke in progress, whether a pointer or the keys make it.
import { type Point, contains } from '../../core/bitmap';
import { type Surface, codePointAt, surfaceSize } from '../../core/editing/draft';
import { rectHolds } from '../../core/editing/patch';
import { selectCell, useSelection } from '../state/selection';
import { marquee } from '../tools/marquee';
import type { Stroke, Tool } from '../tools/tool';
import { marqueeRect } from './marquee';
import { useCanvas } from './state';
import { currentSurface } from './surface';

export type StrokeSource = 'pointer' | 'keys';

let active:
  { stroke: Stroke; source: StrokeSource; pixel: Point; isConstrained: boolean } | undefined;

export function strokeSource(): StrokeSource | undefined {
  return active?.source;
}

/** Makes the cell under a pixel the current one. */
export function selectCellAt(surface: Surface, pixel: Point): void {
  if (!contains(surfaceSize(surface), pixel)) return;
  const codePoint = codePointAt(surface, pixel);
  if (codePoint !== useSelection.getState().current?.codePoint)
    selectCell({ fileName: surface.fileName, codePoint });
}

/** A marquee can be dragged with any tool, since a paste leaves one without changing the tool. */
export function toolAt(pixel: Point, erases = false): Tool {
  const rect = marqueeRect();
  return rect && !erases && rectHolds(rect, pixel) ? marquee : useCanvas.getState().tool;
}

export function beginStroke(source: StrokeSource, tool: Tool, start: Point, erases: boolean): void {
  finishStroke();
  const surface = currentSurface();
  if (!surface) return;
  selectCellAt(surface, start);
  const stroke = tool.begin({ surface, start, erases });
  active = { stroke, source, pixel: start, isConstrained: false };
  stroke.moveTo(start, false);
}

/** Returns whether that took the stroke anywhere. */
export function extendStroke(pixel: Point, isConstrained: boolean): boolean {
  if (!active) return false;
  const { x, y } = active.pixel;
  if (x === pixel.x && y === pixel.y && active.isConstrained === isConstrained) return false;
  active = { ...active, pixel, isConstrained };
  active.stroke.moveTo(pixel, isConstrained);
  return true;
}

export function constrainStroke(isConstrained: boolean): void {
  if (active) extendStroke(active.pixel, isConstrained);
}

function endStroke(ending: 'finish' | 'cancel'): void {
  const stroke = active?.stroke;
  active = undefined;
  stroke?.[ending]();
}

export function finishStroke(): void {
  endStroke('finish');
}

export function cancelStroke(): void {
  endStroke('cancel');
}
