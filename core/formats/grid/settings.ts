import type { Point, Size } from '../../bitmap';

/** Which character each cell holds, left to right and then down. */
export type GridOrder =
  | { readonly kind: 'from'; readonly firstCodePoint: number }
  /** Line breaks are ignored. */
  | { readonly kind: 'list'; readonly characters: string }
  | { readonly kind: 'cp437' };

/** How a picture divides into glyphs, in its own pixels. */
export interface GridSettings {
  readonly cellSize: Size;
  /** Left of and above the first cell. */
  readonly margin: Point;
  /** Between cells. */
  readonly gap: Point;
  /** `#rrggbb`, or `any` for whatever is not background. */
  readonly ink: string;
  readonly order: GridOrder;
}

export const ANY_INK = 'any';
export const MAX_GRID_SPACING_PX = 4096;

/** Columns and rows of whole cells. */
export function gridShape(
  picture: Size,
  { cellSize, margin, gap }: Pick<GridSettings, 'cellSize' | 'margin' | 'gap'>,
): Size {
  const count = (room: number, side: number, between: number): number =>
    Math.max(0, Math.floor((room + between) / (side + between)));
  return {
    width: count(picture.width - margin.x, cellSize.width, gap.x),
    height: count(picture.height - margin.y, cellSize.height, gap.y),
  };
}
