import { type Surface, cellSurface } from '../../core/editing/draft';
import { createStore } from '../state/live';
import { currentFont } from '../state/project';
import { useSelection } from '../state/selection';

export const useSheetView = createStore({ showsSheet: false });

/** What the canvas shows: the current cell, or its whole sheet. */
export function currentSurface(): Surface | undefined {
  const { current } = useSelection.getState();
  const sheet = current && currentFont().sheet(current.fileName);
  if (!sheet || !currentFont().cell(current)) return undefined;
  return useSheetView.getState().showsSheet ? sheet : cellSurface(current, sheet.cellSize);
}
