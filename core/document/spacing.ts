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
