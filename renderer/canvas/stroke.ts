import { type Point, copyBitmap, hasInk, sameBytes } from '../../core/bitmap';
import { useProject } from '../state/project';
import { currentCell } from '../state/selection';
import type { Tool } from '../tools/tool';

export interface ActiveStroke {
  moveTo(pixel: Point): void;
  finish(): void;
  cancel(): void;
}

/** Runs a tool on the current cell, as one undo step. */
export function beginStroke(tool: Tool, start: Point, erases: boolean): ActiveStroke | undefined {
  const cell = currentCell();
  if (!cell) return undefined;
  const original = copyBitmap(cell.bitmap);
  const gesture = useProject.getState().history.begin(erases ? 'Eraser' : tool.label);
  const moveTo = tool.begin({
    original,
    start,
    erases,
    show(bitmap) {
      // Drawing on a cell that was to do makes it a glyph.
      const isDone =
        cell.marker === 'blue' && hasInk(bitmap) && !sameBytes(bitmap.data, original.data);
      gesture.apply([
        {
          kind: 'cell',
          address: cell.address,
          cell: { bitmap: copyBitmap(bitmap), marker: isDone ? 'none' : cell.marker },
        },
      ]);
    },
  });
  moveTo(start);
  return { moveTo, finish: gesture.finish, cancel: gesture.cancel };
}
