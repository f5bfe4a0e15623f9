// A pixel font's atlas is often enlarged, and its field always is. This finds the pixels again.
import { blankBitmap } from '../../bitmap';
import type { SourceFont, SourceGlyph } from '../reader';

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : greatestDivisor(b, a % b);
}

/** The side of the largest squares that every glyph and every length is made of. */
export function findPixelSide({ ascent, descent, glyphs, kerning = [] }: SourceFont): number {
  let side = [descent, ...kerning.map(({ amount }) => amount)].reduce(greatestDivisor, ascent);
  for (const { bitmap, left, top, advance } of glyphs.values()) {
    const { width, height, data } = bitmap;
    side = [left, top, advance, width, height].reduce(greatestDivisor, side);
    for (let y = 0, at = 0; y < height && side !== 1; y++) {
      for (let x = 0; x < width; x++, at++) {
        if (x > 0 && data[at] !== data[at - 1]) side = greatestDivisor(side, x);
        if (y > 0 && data[at] !== data[at - width]) side = greatestDivisor(side, y);
      }
    }
  }
  return side || 1;
}

/** `side` must divide what `findPixelSide` gives. */
export function shrinkFont(font: SourceFont, side: number): SourceFont {
  if (side === 1) return font;
  const shrink = ({ bitmap: large, left, top, advance }: SourceGlyph): SourceGlyph => {
    const bitmap = blankBitmap({ width: large.width / side, height: large.height / side });
    for (let y = 0, at = 0; y < large.height; y += side) {
      for (let x = 0; x < large.width; x += side)
        bitmap.data[at++] = large.data[y * large.width + x];
    }
    return { bitmap, left: left / side, top: top / side, advance: advance / side };
  };
  return {
    ...font,
    ascent: font.ascent / side,
    descent: font.descent / side,
    glyphs: new Map([...font.glyphs].map(([codePoint, glyph]) => [codePoint, shrink(glyph)])),
    kerning: font.kerning?.map((pair) => ({ ...pair, amount: pair.amount / side })),
  };
}
