import type { Glyph } from '../font/font';
import type { Rectangle, SetGlyph } from './types';

/** In font units, y up. */
interface InkBounds {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

const boundsByGlyph = new WeakMap<Glyph, InkBounds | null>();

export function inkBoundsOf(glyph: Glyph): InkBounds | null {
  let bounds = boundsByGlyph.get(glyph);
  if (bounds === undefined) {
    const points = glyph.outline.flat(2);
    const [xs, ys] = [points.map(({ x }) => x), points.map(({ y }) => y)];
    bounds =
      points.length === 0
        ? null
        : {
            left: Math.min(...xs),
            bottom: Math.min(...ys),
            right: Math.max(...xs),
            top: Math.max(...ys),
          };
    boundsByGlyph.set(glyph, bounds);
  }
  return bounds;
}

/** Around the glyphs' ink and the given boxes. Null if there is neither. */
export function inkBoxOf(
  glyphs: readonly SetGlyph[],
  decorations: readonly { readonly box: Rectangle }[],
): Rectangle | null {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { glyph, originXPx, originYPx, pxPerUnit } of glyphs) {
    const ink = inkBoundsOf(glyph);
    if (!ink) continue;
    left = Math.min(left, originXPx + ink.left * pxPerUnit);
    right = Math.max(right, originXPx + ink.right * pxPerUnit);
    top = Math.min(top, originYPx - ink.top * pxPerUnit);
    bottom = Math.max(bottom, originYPx - ink.bottom * pxPerUnit);
  }
  for (const { box } of decorations) {
    left = Math.min(left, box.left);
    right = Math.max(right, box.left + box.width);
    top = Math.min(top, box.top);
    bottom = Math.max(bottom, box.top + box.height);
  }
  return left > right ? null : { left, top, width: right - left, height: bottom - top };
}
