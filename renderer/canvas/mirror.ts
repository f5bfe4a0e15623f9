import type { Point } from '../../core/bitmap';
import type { Mirror } from '../../core/editing/brushes';
import { letterBody } from '../../core/editing/glyph-transforms';
import { inkOf } from '../../core/editing/patch';
import type { Handle } from '../context/layer';
import { createStore } from '../state/live';
import { currentFont, useProject } from '../state/project';
import { currentCell } from '../state/selection';
import type { Viewport } from './viewport';

export type Axis = keyof Mirror;

/** How far outside the cell an axis's grip lies, in CSS pixels. */
export const GRIP_OFFSET_PX = 10;
const GRIP_REACH_PX = 9;

/** `placed` keeps an axis where it was put while it is switched off. */
export const useMirror = createStore<{ active: Mirror; placed: Mirror }>({
  active: {},
  placed: {},
});

export function activeMirror(): Mirror {
  return useMirror.getState().active;
}

/** To the nearest half pixel inside the cell. */
export function placeAxis(axis: Axis, position: number): void {
  const { width, height } = currentFont().info.cellSize;
  const limit = (axis === 'x' ? width : height) - 0.5;
  const snapped = Math.max(0.5, Math.min(limit, Math.round(position * 2) / 2));
  useMirror.setState(({ active, placed }) => ({
    active: { ...active, [axis]: snapped },
    placed: { ...placed, [axis]: snapped },
  }));
}

/** An axis starts in the middle of the letters, which is seldom the middle of the cell. */
export function toggleMirror(axis: Axis): void {
  const { active, placed } = useMirror.getState();
  if (active[axis] !== undefined)
    return useMirror.setState({ active: { ...active, [axis]: undefined } });
  const { x, y, width, height } = letterBody(currentFont());
  placeAxis(axis, placed[axis] ?? (axis === 'x' ? x + width / 2 : y + height / 2));
}

/** On the current glyph's ink or, if it is blank, on the letters' box. */
export function centreAxes(): void {
  const cell = currentCell();
  const ink = cell && inkOf(cell.bitmap);
  const { x, y, width, height } = ink?.width ? ink : letterBody(currentFont());
  if (activeMirror().x !== undefined) placeAxis('x', x + width / 2);
  if (activeMirror().y !== undefined) placeAxis('y', y + height / 2);
}

/** The grips lie above and left of the surface. `corner` is that of the current cell. */
export function mirrorHandleAt(at: Point, { scale }: Viewport, corner: Point): Handle | undefined {
  const cssPerPixel = scale / devicePixelRatio;
  for (const [axis, other] of [
    ['x', 'y'],
    ['y', 'x'],
  ] as const) {
    const position = activeMirror()[axis];
    if (position === undefined) continue;
    const along = (at[axis] - corner[axis] - position) * cssPerPixel;
    const across = at[other] * cssPerPixel + GRIP_OFFSET_PX;
    if (Math.max(Math.abs(along), Math.abs(across)) > GRIP_REACH_PX) continue;
    return {
      cursor: axis === 'x' ? 'ew-resize' : 'ns-resize',
      begin: (from) => ({
        moveTo: (to) => placeAxis(axis, position + to[axis] - from[axis]),
        finish() {},
        cancel: () => placeAxis(axis, position),
      }),
    };
  }
  return undefined;
}

// Another font, or a resized cell, has its letters elsewhere.
let knownCell = '';
useProject.subscribe(({ font, status }) => {
  const cell = `${status.projectId} ${font.info.cellSize.width}x${font.info.cellSize.height}`;
  if (cell === knownCell) return;
  knownCell = cell;
  useMirror.setState({ active: {}, placed: {} });
});
