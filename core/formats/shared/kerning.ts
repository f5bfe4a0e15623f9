import type { KerningPair } from '../../document/spacing';
import type { Font } from '../../font/font';
import { PixelFont } from '../../font/pixel-font';
import { formatCodePoint } from '../../unicode/code-point';

/** In font units, by left and then right code point. */
export interface KerningList {
  readonly kerning: KerningPair[];
  readonly warnings: string[];
}

/** A font that can list its pairs from its tables. */
export interface ListsKerning {
  kerningAmong(codePoints: readonly number[]): KerningList;
}

/** Any other font must be asked pair by pair, which for this many characters takes seconds. */
const MAX_CHARACTERS_TRIED = 500;

export function findKerning(
  font: Font & Partial<ListsKerning>,
  codePoints: readonly number[],
): KerningList {
  if (font instanceof PixelFont) return { kerning: font.kerningPairs(codePoints), warnings: [] };
  if (font.kerningAmong) return font.kerningAmong(codePoints);

  const tried = codePoints.slice(0, MAX_CHARACTERS_TRIED);
  const kerning = tried.flatMap((left) =>
    tried
      .map((right) => ({ left, right, amount: font.kerning(left, right) }))
      .filter(({ amount }) => amount !== 0),
  );
  if (tried.length === codePoints.length) return { kerning, warnings: [] };
  const last = formatCodePoint(tried[tried.length - 1]);
  return {
    kerning,
    warnings: [
      `The font has too many pairs to measure, so only characters up to ${last} are kerned. Export fewer characters to kern them all.`,
    ],
  };
}
