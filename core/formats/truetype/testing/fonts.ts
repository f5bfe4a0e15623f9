import { compressBrotli } from '../../../../backend/export/brotli';
import { type Bitmap, INK, toTextArt } from '../../../bitmap';
import { FontDocument } from '../../../document/document';
import { type FontInfo, defaultInfo } from '../../../document/info';
import { type KerningPair, pairKey } from '../../../document/spacing';
import { documentOfGlyphs } from '../../../font/testing/document-of-glyphs';
import { PixelFont } from '../../../font/pixel-font';
import type { SourceGlyph } from '../../reader';
import { cropToInk } from '../../shared/glyphs';
import type { OptionValues, WriteJob } from '../../writer';
import type { CompressesBrotli } from '../write/woff2';

interface Extras {
  info?: Partial<FontInfo>;
  advances?: Record<number, number>;
  pairs?: readonly KerningPair[];
  options?: OptionValues;
}

/** An export of all these glyphs, which are of one size. */
export function jobOf(
  glyphs: Map<number, Bitmap>,
  { info, advances = {}, pairs = [], options = {} }: Extras = {},
): WriteJob<PixelFont> & CompressesBrotli {
  const [{ width, height }] = glyphs.values();
  const source = documentOfGlyphs({ ...defaultInfo('Trial', { width, height }), ...info }, glyphs);
  const kerning = Object.fromEntries(
    pairs.map(({ left, right, amount }) => [pairKey(left, right), amount]),
  );
  const font = new PixelFont(
    new FontDocument({
      info: source.info,
      sheets: [...source.sheets],
      spacing: { advances, kerning },
    }),
  );
  return {
    font,
    name: font.info.name,
    credits: font.info.credits,
    codePoints: font.codePoints(),
    fileStem: 'trial',
    options,
    encodePng: () => {
      throw new Error('TrueType has no pictures.');
    },
    compressBrotli,
    reportProgress: () => undefined,
  };
}

/** Seeded by the code point. Noise has the holes and corner contacts that trouble outlines. */
export function noiseGlyphs(
  codePoints: readonly number[],
  width = 6,
  height = 12,
): Map<number, Bitmap> {
  return new Map(
    codePoints.map((codePoint) => {
      let state = codePoint + 1;
      const data = new Uint8Array(width * height).map(() => {
        state = Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + 1;
        return state < 0 ? INK : 0;
      });
      return [codePoint, { width, height, data }];
    }),
  );
}

export function run(first: number, count: number, step = 1): number[] {
  return Array.from({ length: count }, (_, i) => first + i * step);
}

/** Left, top, advance and rows of ink, as freetype-pixels.py prints them. */
export function glyphText(glyph: SourceGlyph | undefined, scale = 1): string {
  if (!glyph) return 'missing';
  const { bitmap, left, top, advance } = cropToInk(glyph);
  const rows = toTextArt(bitmap).flatMap((row) =>
    Array(scale).fill(row.replace(/./g, (pixel) => pixel.repeat(scale))),
  );
  return [left * scale, top * scale, advance * scale, ...rows].join(' ');
}
