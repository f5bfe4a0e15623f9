import type { Cell, Sheet } from '../sheets/sheet';
import type { FontInfo } from './info';
import type { KerningPair } from './spacing';

/** Names the sheet too, since sheets may overlap. */
export interface CellAddress {
  readonly fileName: string;
  readonly codePoint: number;
}

/**
 * Every edit is a list of these. The window and the backend each hold a document and apply the
 * same lists, and the undo history stores them.
 */
export type Change =
  | { readonly kind: 'cell'; readonly address: CellAddress; readonly cell: Cell }
  /** Adds or replaces a sheet, or removes it if `sheet` is null. */
  | { readonly kind: 'sheet'; readonly fileName: string; readonly sheet: Sheet | null }
  /** Null gives the glyph the cell's advance again. */
  | { readonly kind: 'advance'; readonly codePoint: number; readonly advance: number | null }
  /** An amount of 0 removes the pair. */
  | ({ readonly kind: 'kerning' } & KerningPair)
  /** The cell size can change only while the font has no sheets. */
  | { readonly kind: 'info'; readonly info: FontInfo };

/** What a list of changes may have altered. */
export interface Effect {
  readonly codePoints: ReadonlySet<number>;
  /** Sheets or font info changed, so anything derived from the font may be stale. */
  readonly wholeFont: boolean;
}

export function effectOf(changes: readonly Change[]): Effect {
  const codePoints = new Set<number>();
  let wholeFont = false;
  for (const change of changes) {
    if (change.kind === 'cell') codePoints.add(change.address.codePoint);
    else if (change.kind === 'advance') codePoints.add(change.codePoint);
    else if (change.kind === 'kerning') codePoints.add(change.left).add(change.right);
    else wholeFont = true;
  }
  return { codePoints, wholeFont };
}

export function sameAddress(a: CellAddress | null, b: CellAddress | null): boolean {
  return a?.codePoint === b?.codePoint && a?.fileName === b?.fileName;
}
