// What every import format implements. A reader checks each size and count against the file's
// length and core/limits.ts before it allocates.
import type { Bitmap, RgbaImage } from '../bitmap';
import type { KerningPair } from '../document/spacing';

/** In pixels, as the file has it. Fitting glyphs into one cell comes later. */
export interface SourceGlyph {
  /** `INK` and `BACKGROUND` only. It may have no area. */
  readonly bitmap: Bitmap;
  /** From the origin right to the bitmap's left edge. */
  readonly left: number;
  /** From the baseline up to the bitmap's top edge. */
  readonly top: number;
  readonly advance: number;
}

export interface SourceFont {
  /** Absent if the format stores none; the file's name then serves. */
  readonly name?: string;
  readonly credits?: string;
  /** The line's rows above and below the baseline. Ink may reach past them. */
  readonly ascent: number;
  readonly descent: number;
  /** Further rows between one line and the next, for which a project has no setting. */
  readonly lineGap?: number;
  /** The format stores no baseline, so `ascent` and every `top` rest on a guess. */
  readonly isBaselineGuessed?: boolean;
  /** By Unicode scalar value. */
  readonly glyphs: ReadonlyMap<number, SourceGlyph>;
  readonly kerning?: readonly KerningPair[];
  /** What could not be kept or had to be assumed, a sentence each. */
  readonly warnings: readonly string[];
}

export interface ReadContext {
  /** For outline fonts. Without it, a pixel font's native size. */
  readonly sizePx?: number;
  /** Picks from a font's code points, ascending. A reader that must rasterise draws only those. */
  readonly chooseCodePoints?: (available: number[]) => number[];
  /** From 0 to 1: the coverage or opacity from which a pixel is ink. */
  readonly threshold?: number;
  /** For a file that does not say which characters its codes stand for: `cp437`, `koi8-r`. */
  readonly charset?: string;
  /** A PNG that the file names, from beside it. */
  loadImage(relativePath: string): RgbaImage;
}

/**
 * The bytes are already unpacked. A `UserError` gives the place and the cause as a sentence
 * ("At line 12, …"); the caller adds the file's name.
 */
export type Reader = (bytes: Uint8Array, context: ReadContext) => Promise<SourceFont>;
