import type { FontInfo } from './info';

/** Spacing that departs from the cell's, in pixels. Plain objects, so that it travels as JSON. */
export interface Spacing {
  /** By code point. */
  readonly advances: Readonly<Record<number, number>>;
  /** By `pairKey`. */
  readonly kerning: Readonly<Record<string, number>>;
}

export const NO_SPACING: Spacing = { advances: {}, kerning: {} };
export const MAX_ADVANCE_PX = 255;
export const MAX_KERNING_PX = 127;

export interface KerningPair {
  readonly left: number;
  readonly right: number;
  readonly amount: number;
}

/** The advance of a glyph without one of its own: to the cell's right edge. */
export function cellAdvance({ cellSize, origin }: FontInfo): number {
  return cellSize.width - origin;
}

/** The cell's own advance is not stored, so a font that is monospaced again says nothing. */
export function advanceChange(
  info: FontInfo,
  codePoint: number,
  advance: number,
): { kind: 'advance'; codePoint: number; advance: number | null } {
  return { kind: 'advance', codePoint, advance: advance === cellAdvance(info) ? null : advance };
}

export function pairKey(left: number, right: number): string {
  return `${left} ${right}`;
}

/** Ordered by left and then right code point. */
export function kerningPairs({ kerning }: Spacing): KerningPair[] {
  return Object.entries(kerning)
    .map(([key, amount]) => {
      const [left, right] = key.split(' ').map(Number);
      return { left, right, amount };
    })
    .sort((a, b) => a.left - b.left || a.right - b.right);
}
