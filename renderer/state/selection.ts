import type { Point } from '../../core/bitmap';
import type { CellAddress } from '../../core/document/change';
import type { FontDocument } from '../../core/document/document';
import { type Cell, endCodePoint } from '../../core/sheets/sheet';
import { createStore } from './live';
import { currentFont, useProject } from './project';

interface Selection {
  /** The cell on the canvas. Null only while the font has no sheet. */
  readonly current: CellAddress | null;
  /** The pixel that a problem points at. */
  readonly flaggedPixel: Point | null;
}

const FIRST_LETTER = 0x41;

export const useSelection = createStore<Selection>({ current: null, flaggedPixel: null });

export function selectCell(current: CellAddress | null, flaggedPixel: Point | null = null): void {
  useSelection.setState({ current, flaggedPixel });
}

/** The cells that a transform, a marker or a copy acts on, in the browser's order. */
export function selectedAddresses(): readonly CellAddress[] {
  const { current } = useSelection.getState();
  return current ? [current] : [];
}

export function currentCell(): (Cell & { readonly address: CellAddress }) | undefined {
  const address = useSelection.getState().current;
  const cell = address && currentFont().cell(address);
  return cell ? { ...cell, address } : undefined;
}

function nearestCell(font: FontDocument, codePoint: number): CellAddress | null {
  const sheet =
    font.sheets.findLast((each) => each.firstCodePoint <= codePoint) ?? font.sheets.at(0);
  if (!sheet) return null;
  const nearest = Math.max(sheet.firstCodePoint, Math.min(codePoint, endCodePoint(sheet) - 1));
  return font.addressOf(codePoint) ?? { fileName: sheet.fileName, codePoint: nearest };
}

/** Keeps the selection on a cell that exists. */
export function followFont(): void {
  useProject.subscribe(({ font }, previous) => {
    const { current } = useSelection.getState();
    if (font !== previous.font) selectCell(nearestCell(font, FIRST_LETTER));
    else if (!current || !font.cell(current))
      selectCell(nearestCell(font, current?.codePoint ?? FIRST_LETTER));
  });
}
