// A pixel font's atlas is often enlarged, and its field always is. This finds the pixels again.
import { blankBitmap } from '../../bitmap';
import type { SourceFont, SourceGlyph } from '../reader';

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestDivisor(b, a % b);
}

/** The side of the largest squares that every glyph and every length is made of. */
export function findPixelSide({ ascent, descent, glyphs, kerning = [] }: SourceFont): number {
  const side = [descent, ...kerning.map(({ amount }) => amount)].reduce(greatestDivisor, ascent);
  return [...glyphs.values()].reduce(sideWithin, side) || 1;
}

/** The largest divisor of `side` that the glyph is made of squares of. */
function sideWithin(side: number, { bitmap, left, top, advance }: SourceGlyph): number {
  const { width, height, data } = bitmap;
  let within = [left, top, advance, width, height].reduce(greatestDivisor, side);
  for (let y = 0, at = 0; y < height && within !== 1; y++) {
    for (let x = 0; x < width; x++, at++) {
      if (x > 0 && data[at] !== data[at - 1]) within = greatestDivisor(within, x);
      if (y > 0 && data[at] !== data[at - width]) within = greatestDivisor(within, y);
    }
  }
  return within;
}

/** Unchanged unless it is made of squares of that side. */
export function shrinkGlyph(glyph: SourceGlyph, side: number): SourceGlyph {
  if (side === 1 || sideWithin(side, glyph) !== side) return glyph;
  const { bitmap: large, left, top, advance } = glyph;
  const bitmap = blankBitmap({ width: large.width / side, height: large.height / side });
  for (let y = 0, at = 0; y < large.height; y += side) {
    for (let x = 0; x < large.width; x += side) bitmap.data[at++] = large.data[y * large.width + x];
  }
  return { bitmap, left: left / side, top: top / side, advance: advance / side };
}

/** All but the glyphs. */
export function shrinkLengths(font: SourceFont, side: number): SourceFont {
  return {
    ...font,
    ascent: font.ascent / side,
    descent: font.descent / side,
    kerning: font.kerning?.map((pair) => ({ ...pair, amount: pair.amount / side })),
  };
}
