// Whether a font read from an exported file is the font that was exported.
import { type Bitmap, INK, type Point } from '../bitmap';
import { pairKey } from '../document/spacing';
import type { PixelFont } from '../font/pixel-font';
import type { ReadBack } from './writer';

export interface Mismatch {
  readonly codePoint: number;
  /** For `kerning`, the code point is the pair's left one. */
  readonly what: 'missing' | 'pixels' | 'advance' | 'kerning';
}

/** The ink's x and y in turn, from the glyph's origin with y down. */
function inkOf({ width, data }: Bitmap, left: number, top: number): number[] {
  const ink: number[] = [];
  for (let i = 0; i < data.length; i++) {
    if (data[i] === INK) ink.push(left + (i % width), Math.floor(i / width) - top);
  }
  return ink;
}

/** How far the ink has moved, `null` if there is none, or `undefined` if its shape differs. */
function shiftBetween(ours: number[], theirs: number[]): Point | null | undefined {
  if (ours.length !== theirs.length) return undefined;
  if (ours.length === 0) return null;
  const [x, y] = [theirs[0] - ours[0], theirs[1] - ours[1]];
  return ours.every((value, i) => theirs[i] - value === (i % 2 ? y : x)) ? { x, y } : undefined;
}

function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0] ?? 0;
}

function kerningMismatches(
  font: PixelFont,
  codePoints: readonly number[],
  read: ReadBack,
): Set<number> {
  const written = new Set(codePoints);
  const theirs = read.font.kerning ?? [];
  const amounts = new Map(theirs.map(({ left, right, amount }) => [pairKey(left, right), amount]));
  const differing = [...font.kerningPairs(), ...theirs].filter(
    ({ left, right }) =>
      written.has(left) &&
      written.has(right) &&
      (amounts.get(pairKey(left, right)) ?? 0) !== font.kerning(left, right),
  );
  return new Set(differing.map(({ left }) => left));
}

/** At most one mismatch for each glyph, ascending. */
export function compareGlyphs(
  font: PixelFont,
  codePoints: readonly number[],
  read: ReadBack,
): Mismatch[] {
  const {
    keeps,
    font: { glyphs },
  } = read;
  const shifts = codePoints.map((codePoint) => {
    const [ours, theirs] = [font.bitmap(codePoint), glyphs.get(codePoint)];
    return (
      ours &&
      theirs &&
      shiftBetween(
        inkOf(ours, -font.origin, font.info.baseline),
        inkOf(theirs.bitmap, theirs.left, theirs.top),
      )
    );
  });
  // A format with no origin or baseline may move the glyphs, but only all of them together.
  const moved = shifts.filter((shift) => !!shift);
  const allowedX = keeps.includes('advances') ? 0 : commonest(moved.map(({ x }) => x));
  const allowedY = keeps.includes('baseline') ? 0 : commonest(moved.map(({ y }) => y));
  const badlyKerned = keeps.includes('kerning')
    ? kerningMismatches(font, codePoints, read)
    : new Set();

  return codePoints.flatMap((codePoint, index): Mismatch[] => {
    const [glyph, shift] = [glyphs.get(codePoint), shifts[index]];
    if (!glyph) return [{ codePoint, what: 'missing' }];
    if (shift === undefined || (shift && (shift.x !== allowedX || shift.y !== allowedY)))
      return [{ codePoint, what: 'pixels' }];
    if (keeps.includes('advances') && glyph.advance !== font.advance(codePoint))
      return [{ codePoint, what: 'advance' }];
    return badlyKerned.has(codePoint) ? [{ codePoint, what: 'kerning' }] : [];
  });
}
