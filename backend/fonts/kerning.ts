import { type Face, hasOutlines, hasTable } from '../../core/formats/truetype/read/face';

/** A pair is measured as the two glyphs that will be drawn, side by side. */
const FEATURES_OFF = 'rvrn ltra ltrm rtla rtlm frac numr dnom ccmp locl rlig calt clig liga rclt curs mark mkmk';
const MARK = /\p{M}/u;

/** From GPOS, or else `kern`. Left and right are as seen, also in right-to-left scripts. */
export function pairKerning(face: Face, left: number, right: number): number {
  const pair = String.fromCodePoint(left, right);
  // Shaping takes away a mark's advance, which is not kerning.
  if (MARK.test(pair)) return 0;
  const layOut = (text: string): ReturnType<Face['layout']> =>
    face.layout(text, Object.fromEntries(FEATURES_OFF.split(' ').map((tag) => [tag, false])));
  let run = layOut(pair);
  if (run.direction === 'rtl') run = layOut(String.fromCodePoint(right, left));
  const { glyphs, positions } = run;
  const isSamePair =
    glyphs.length === 2 && [left, right].every((codePoint, i) => glyphs[i].id === face.glyphForCodePoint(codePoint).id);
  if (!isSamePair) return 0;
  return positions[0].xAdvance - glyphs[0].advanceWidth + positions[1].xOffset - positions[0].xOffset;
}

export function hasKerning(face: Face): boolean {
  // fontkit cannot lay out a font of pictures alone.
  return hasOutlines(face) && (hasTable(face, 'kern') || hasTable(face, 'GPOS'));
}
