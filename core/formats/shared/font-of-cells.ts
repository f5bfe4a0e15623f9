import { type Bitmap, INK } from '../../bitmap';
import type { SourceFont, SourceGlyph } from '../reader';

/** Letters and digits that stand flat on the baseline in nearly every design. */
const STANDING = [...'BDEFHILTZhmnrxz12БГНПТΓΔΕΗΠ'].map((character) => character.charCodeAt(0));
/** A font from a format without metrics: cells of one height, each as wide as its advance. */
export function fontOfCells(
  cells: ReadonlyMap<number, Bitmap>,
  { height, usualAscent }: { height: number; usualAscent: number },
  warnings: readonly string[],
): SourceFont {
  const ascent = guessBaseline(cells) ?? usualAscent;
  const glyphs = new Map<number, SourceGlyph>();
  for (const [codePoint, bitmap] of cells) {
    glyphs.set(codePoint, { bitmap, left: 0, top: ascent, advance: bitmap.width });
  }
  return { ascent, descent: height - ascent, isBaselineGuessed: true, glyphs, warnings };
}

/** How many rows lie above the baseline, if any glyph tells. */
function guessBaseline(cells: ReadonlyMap<number, Bitmap>): number | undefined {
  const votes = new Map<number, number>();
  for (const codePoint of STANDING) {
    const cell = cells.get(codePoint);
    const lastInk = cell?.data.lastIndexOf(INK) ?? -1;
    if (!cell || lastInk < 0) continue;
    const rows = Math.floor(lastInk / cell.width) + 1;
    votes.set(rows, (votes.get(rows) ?? 0) + 1);
  }
  return [...votes].sort(([, a], [, b]) => b - a).at(0)?.[0];
}
