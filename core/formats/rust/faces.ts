// Where each weight's glyphs come from.
import { type Font, type FontWeight, type Glyph, glyphOnce } from '../../font/font';
import { PixelFont } from '../../font/pixel-font';
import { listCodePoints } from '../../unicode/ranges';
import type { WriteJob } from '../writer';
import { type Face, isTile } from './boxes';
import { weightedOutline } from './pixel-weights';

export const WEIGHTS: readonly FontWeight[] = ['light', 'regular', 'bold'];

/** A weight that has no source of its own is the very object that `regular` is. */
export type Family = Readonly<Record<FontWeight, Face>>;

function faceOf(font: Font, codePoints: readonly number[]): Face {
  const available = new Set(font.codePoints());
  return {
    font,
    codePoints: new Set(codePoints.filter((codePoint) => available.has(codePoint))),
    glyph: (codePoint) => glyphOnce(font, codePoint) ?? font.missingGlyph,
  };
}

function reweighted(font: PixelFont, regular: Face, weight: 'light' | 'bold'): Face {
  const glyph = (codePoint: number): Glyph => {
    // Frames and shades are the same in every weight, so that they meet whatever is beside them.
    const bitmap = isTile(codePoint) ? undefined : font.bitmap(codePoint);
    if (!bitmap) return regular.glyph(codePoint);
    const outline = weightedOutline(bitmap, font.info, weight);
    return { advance: font.advance(codePoint), outline };
  };
  return { font, codePoints: regular.codePoints, glyph };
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
      const lacking = codePoints.filter((codePoint) => !family[weight].codePoints.has(codePoint));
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
