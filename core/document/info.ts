import type { Size } from '../bitmap';

/** What a font is besides its cells. */
export interface FontInfo {
  readonly name: string;
  readonly credits: string;
  readonly cellSize: Size;
  /** How many of the cell's rows lie above the baseline. */
  readonly baseline: number;
}

export const DEFAULT_CELL_SIZE: Size = { width: 6, height: 12 };

export function defaultInfo(name: string, cellSize = DEFAULT_CELL_SIZE): FontInfo {
  return { name, credits: '', cellSize, baseline: Math.round((cellSize.height * 5) / 6) };
}
