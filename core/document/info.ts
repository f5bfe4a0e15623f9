import type { Size } from '../bitmap';

/** What a font is besides its cells. */
export interface FontInfo {
  readonly name: string;
  readonly credits: string;
  readonly cellSize: Size;
  /** How many of the cell's rows lie above the baseline. */
  readonly baseline: number;
  /** How many of the cell's columns lie left of the glyph's origin, for ink that overhangs. */
  readonly origin: number;
  /** Rows above the baseline, or null to take them from the font's x and H. */
  readonly xHeight: number | null;
  readonly capHeight: number | null;
  /** The ids of proofreader findings that the designer has dismissed. */
  readonly dismissed: readonly string[];
}

export const DEFAULT_CELL_SIZE: Size = { width: 6, height: 12 };

export function defaultInfo(name: string, cellSize = DEFAULT_CELL_SIZE): FontInfo {
  return {
    name,
    credits: '',
    cellSize,
    baseline: Math.round((cellSize.height * 5) / 6),
    origin: 0,
    xHeight: null,
    capHeight: null,
    dismissed: [],
  };
}
