// The marker filter. A cell that stops matching stays until the filter is chosen again, so that
// the grid does not shift under a designer who is working through it.
import { useDeferredValue, useMemo } from 'react';
import type { CellAddress } from '../../core/document/change';
import { nextMarked } from '../../core/document/coverage';
import { MARKERS, type Marker, type Sheet, cellCount } from '../../core/sheets/sheet';
import { createStore } from '../state/live';
import { currentFont, useProject } from '../state/project';
import { selectCell, useSelection } from '../state/selection';
import { type Line, gridLines } from './grid';

export type Filter = Marker | 'all';

export const FILTER_LABELS: Record<Filter, string> = {
  all: 'All Cells',
  none: 'Glyphs',
  blue: 'To Do',
  red: 'Empty Code Points',
  green: 'Unrepresentable',
};

interface FilterState {
  readonly filter: Filter;
  /** By file name, 1 for each cell that is shown. Null shows every cell. */
  readonly masks: ReadonlyMap<string, Uint8Array> | null;
}

export const useFilter = createStore<FilterState>({ filter: 'all', masks: null });
let stopFollowing: (() => void)[] = [];

function isShown(masks: FilterState['masks'], sheet: Sheet, codePoint: number): boolean {
  return !masks || masks.get(sheet.fileName)?.[codePoint - sheet.firstCodePoint] === 1;
}

/** Shows, beside what is shown, every cell that matches and the one given. */
function widen(also: CellAddress | null): void {
  const { filter, masks: old } = useFilter.getState();
  const wanted = MARKERS.findIndex((marker) => marker === filter);
  const masks = new Map<string, Uint8Array>();
  for (const sheet of currentFont().sheets) {
    const mask = new Uint8Array(cellCount(sheet));
    mask.set(old?.get(sheet.fileName)?.subarray(0, mask.length) ?? []);
    for (let index = 0; index < mask.length; index++)
      if (sheet.markers[index] === wanted) mask[index] = 1;
    if (also?.fileName === sheet.fileName) mask[also.codePoint - sheet.firstCodePoint] = 1;
    masks.set(sheet.fileName, mask);
  }
  useFilter.setState({ masks });
}

function follow(filter: Marker): (() => void)[] {
  const font = currentFont();
  const isHidden = (sheet: Sheet, codePoint: number): boolean =>
    !isShown(useFilter.getState().masks, sheet, codePoint);
  const isHiddenMatch = (codePoint: number): boolean =>
    font
      .sheetsAt(codePoint)
      .some(
        (sheet) =>
          MARKERS[sheet.markers[codePoint - sheet.firstCodePoint]] === filter &&
          isHidden(sheet, codePoint),
      );
  return [
    font.subscribe(({ wholeFont, codePoints }) => {
      if (wholeFont || [...codePoints].some(isHiddenMatch)) widen(null);
    }),
    useSelection.subscribe(({ current }) => {
      const sheet = current && font.sheet(current.fileName);
      if (sheet && isHidden(sheet, current.codePoint)) widen(current);
    }),
    useProject.subscribe((project) => project.font !== font && setFilter('all')),
  ];
}

export function setFilter(filter: Filter): void {
  for (const stop of stopFollowing) stop();
  stopFollowing = [];
  useFilter.setState({ filter, masks: null });
  if (filter === 'all') return;
  widen(null);
  // The selection must not hold cells that cannot be seen.
  const { current } = useSelection.getState();
  const font = currentFont();
  selectCell(
    current && font.cell(current)?.marker !== filter
      ? (nextMarked(font, current, filter, 1) ?? current)
      : current,
  );
  stopFollowing = follow(filter);
}

/** No lines while `columns` is 0. */
export function useShownLines(columns: number): readonly Line[] {
  const sheets = useProject((state) => state.font.sheets);
  // Every row changes with the filter, so that gets a task apart from the menu's closing.
  const masks = useDeferredValue(useFilter((state) => state.masks));
  return useMemo(
    () => (columns > 0 ? gridLines(sheets, columns, masks) : []),
    [sheets, columns, masks],
  );
}
