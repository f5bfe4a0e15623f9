import type { Bitmap } from '../bitmap';
import type { Change } from '../document/change';
import type { FontDocument } from '../document/document';
import { cellAdvance, kerningPairs, pairKey } from '../document/spacing';
import { inkOf } from './ink';
import type { Proposal } from './proposal';

interface Letter {
  readonly bitmap: Bitmap;
  readonly advance: number;
}

/** Corner to corner counts. */
function touch(left: Letter, right: Letter, kerningPx: number): boolean {
  const shift = left.advance + kerningPx;
  const rightInk = inkOf(right.bitmap);
  return inkOf(left.bitmap).some((one) =>
    rightInk.some(({ x, y }) => Math.abs(x + shift - one.x) <= 1 && Math.abs(y - one.y) <= 1),
  );
}

/**
 * Kerns each new letter as its base is kerned, so that TÁV sets like TAV. A pair is passed over if
 * the font has it already, or if the mark would then touch the neighbour, as it may in Tè.
 */
export function inheritedKerning(font: FontDocument, proposals: readonly Proposal[]): Change[] {
  const letterAt = (codePoint: number): Letter | undefined => {
    const bitmap = font.glyphBitmap(codePoint);
    return bitmap && { bitmap, advance: font.advance(codePoint) };
  };
  const changes: Change[] = [];
  for (const pair of kerningPairs(font.spacing)) {
    const { amount } = pair;
    const letters = { left: letterAt(pair.left), right: letterAt(pair.right) };
    if (!letters.left || !letters.right) continue;
    const drawn = { left: letters.left, right: letters.right };
    const mayTouch = amount > 0 || touch(drawn.left, drawn.right, amount);
    for (const side of ['left', 'right'] as const) {
      for (const { codePoint, baseCodePoint, bitmap, advance } of proposals) {
        if (baseCodePoint !== pair[side]) continue;
        const heir = { ...pair, [side]: codePoint };
        const set = { ...drawn, [side]: { bitmap, advance: advance ?? cellAdvance(font.info) } };
        const isTaken = pairKey(heir.left, heir.right) in font.spacing.kerning;
        if (!isTaken && (mayTouch || !touch(set.left, set.right, amount)))
          changes.push({ kind: 'kerning', ...heir });
      }
    }
  }
  return changes;
}
