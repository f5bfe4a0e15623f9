// Where each weight's glyphs come from.
import type { Font, FontWeight, Glyph } from '../../font/font';
import { PixelFont } from '../../font/pixel-font';
import { listCodePoints } from '../../unicode/ranges';
import type { WriteJob } from '../writer';
import { type Face, isTile } from './boxes';
import { weightedOutline } from './pixel-weights';

export const WEIGHTS: readonly FontWeight[] = ['light', 'regular', 'bold'];

/** A weight that has no source of its own is the very object that `regular` is. */
export type Family = Readonly<Record<FontWeight, Face>>;

function faceOf(font: Font, codePoints: readonly number[]): Face {
  const glyphs = new Map<number, Glyph>();
  for (const codePoint of codePoints) {
    const glyph = font.glyph(codePoint);
    if (glyph) glyphs.set(codePoint, glyph);
  }
  return { font, glyphs };
}

function reweighted(font: PixelFont, { glyphs }: Face, weight: 'light' | 'bold'): Face {
  const entries = [...glyphs].map(([codePoint, glyph]): [number, Glyph] => {
    // Frames and shades are the same in every weight, so that they meet whatever is beside them.
    const bitmap = isTile(codePoint) ? undefined : font.bitmap(codePoint);
    if (!bitmap) return [codePoint, glyph];
    return [codePoint, { ...glyph, outline: weightedOutline(bitmap, font.info, weight) }];
  });
  return { font, glyphs: new Map(entries) };
}

export async function loadFamily(job: WriteJob): Promise<{ family: Family; warnings: string[] }> {
  const { font, codePoints, options } = job;
  const regular = faceOf((await job.openWeight?.('regular')) ?? font, codePoints);
  const family = { light: regular, regular, bold: regular };
  const warnings: string[] = [];
  for (const weight of ['light', 'bold'] as const) {
    const path = options[`${weight}-font`] as string | undefined;
    const other = await job.openWeight?.(weight, path);
    if (other) {
      family[weight] = faceOf(other, codePoints);
      const lacking = codePoints.filter((codePoint) => !family[weight].glyphs.has(codePoint));
      if (lacking.length > 0)
        warnings.push(`The ${weight} font lacks ${listCodePoints(lacking)}, so regular stands in.`);
    } else if (font instanceof PixelFont) {
      family[weight] = reweighted(font, regular, weight);
    } else {
      warnings.push(
        `The font has no ${weight} weight, so ${weight} is the same as regular. The option "${weight}-font" takes a file for it.`,
      );
    }
  }
  return { family, warnings };
}
