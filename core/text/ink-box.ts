import type { Bounds, Glyph } from '../font/font';
import { glyphBounds } from '../font/glyph-metrics';
import type { Rectangle, SetGlyph } from './types';

const boundsByGlyph = new WeakMap<Glyph, Bounds | null>();

export function inkBoundsOf(glyph: Glyph): Bounds | null {
  let bounds = boundsByGlyph.get(glyph);
  if (bounds === undefined) boundsByGlyph.set(glyph, (bounds = glyphBounds(glyph) ?? null));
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
    left = Math.min(left, originXPx + ink.xMin * pxPerUnit);
    right = Math.max(right, originXPx + ink.xMax * pxPerUnit);
    top = Math.min(top, originYPx - ink.yMax * pxPerUnit);
    bottom = Math.max(bottom, originYPx - ink.yMin * pxPerUnit);
  }
  for (const { box } of decorations) {
    left = Math.min(left, box.left);
    right = Math.max(right, box.left + box.width);
    top = Math.min(top, box.top);
    bottom = Math.max(bottom, box.top + box.height);
  }
  return left > right ? null : { left, top, width: right - left, height: bottom - top };
}
