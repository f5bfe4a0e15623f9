import type { Bitmap, Point, Size } from '../../bitmap';
import { reframe } from '../../document/reframe';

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

export type GridLayout = Pick<GridSettings, 'cellSize' | 'margin' | 'gap'>;

export const ANY_INK = 'any';
export const MAX_GRID_SPACING_PX = 4096;

/** Columns and rows of whole cells. */
export function gridShape(picture: Size, { cellSize, margin, gap }: GridLayout): Size {
  const count = (room: number, side: number, between: number): number =>
    Math.max(0, Math.floor((room + between) / (side + between)));
  return {
    width: count(picture.width - margin.x, cellSize.width, gap.x),
    height: count(picture.height - margin.y, cellSize.height, gap.y),
  };
}

/** The top left corner of a cell, counted left to right and then down. */
function gridCorner(picture: Size, layout: GridLayout, index: number): Point {
  const { cellSize, margin, gap } = layout;
  const columns = gridShape(picture, layout).width;
  return {
    x: margin.x + (index % columns) * (cellSize.width + gap.x),
    y: margin.y + Math.floor(index / columns) * (cellSize.height + gap.y),
  };
}

export function gridCell(picture: Bitmap, layout: GridLayout, index: number): Bitmap {
  const { x, y } = gridCorner(picture, layout, index);
  return reframe(picture, layout.cellSize, { x: -x, y: -y });
}
