// The arrays of a GFXfont, as gfxfont.h in the Adafruit GFX library declares them. Our cells and
// advances are small enough for every 8-bit field; only bitmapOffset can overflow.
import type { PixelFont } from '../../font/pixel-font';
import { croppedGlyph } from '../shared/glyphs';
import { packRows } from '../shared/rows';

export const MAX_BITMAP_BYTES = 0xffff;

/** In the struct's order. */
export const GLYPH_FIELDS = [
  'bitmapOffset',
  'width',
  'height',
  'xAdvance',
  'xOffset',
  'yOffset',
] as const;

export type GfxGlyph = Readonly<Record<(typeof GLYPH_FIELDS)[number] | 'codePoint', number>>;

export interface GfxTables {
  readonly bitmaps: Uint8Array;
  /** By code, ascending. */
  readonly glyphs: ReadonlyMap<number, GfxGlyph>;
  /** The code points for whose bitmaps there was no room. */
  readonly overflow: readonly number[];
}

export function buildTables(
  font: PixelFont,
  codePointByCode: ReadonlyMap<number, number>,
): GfxTables {
  const bitmaps = new Uint8Array(MAX_BITMAP_BYTES);
  let length = 0;
  const offsetByBits = new Map<string, number>();
  const glyphs = new Map<number, GfxGlyph>();
  const overflow: number[] = [];
  for (const [code, codePoint] of codePointByCode) {
    const { bitmap, left, top, advance } = croppedGlyph(font, codePoint);
    const bits = packRows(bitmap, 0);
    const key = String.fromCharCode(...bits);
    let bitmapOffset = offsetByBits.get(key);
    if (bitmapOffset === undefined) {
      if (length + bits.length > MAX_BITMAP_BYTES) {
        overflow.push(codePoint);
        continue;
      }
      bitmapOffset = length;
      offsetByBits.set(key, length);
      bitmaps.set(bits, length);
      length += bits.length;
    }
    const { width, height } = bitmap;
    // As in the library's own fonts, the cursor is on the lowest row above the baseline.
    const yOffset = height === 0 ? 0 : 1 - top;
    const placing = { xAdvance: advance, xOffset: left, yOffset };
    glyphs.set(code, { codePoint, bitmapOffset, width, height, ...placing });
  }
  // C has no empty arrays.
  return { bitmaps: bitmaps.subarray(0, Math.max(1, length)), glyphs, overflow };
}
