// The one view of a font that rasterisers, the typesetter and exporters take.
//
// Lengths are in font units, with x to the right and y UP from the glyph's origin. A pixel font's
// unit is one of its pixels, and its em is the cell's height.
//
//             +-----------------+  y = ascent
//             |      #####      |
//             |     #     #     |
//             |     #######     |
//             |     #     #     |
//   baseline  O-----#-----#-----N  y = 0     O: the origin.  N: the next glyph's, before kerning
//             |     :           |
//             +-----:-----------+  y = -descent; the next line's ascent starts lineGap lower
//             |<--->:           |  left bearing: the outline's least x
//             |<--------------->|  advance
import type { Outline } from '../outline/outline';

export interface FontMetrics {
  /** A font set at a size of S pixels has S / unitsPerEm pixels to a unit. */
  readonly unitsPerEm: number;
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  readonly lineGap: number;
  /** No glyph advances further, though none may reach it. */
  readonly maxAdvance: number;
}

/** Never changes: an edit yields a new object, so a glyph's identity can key a cache. */
export interface Glyph {
  readonly advance: number;
  readonly outline: Outline;
}

export interface Font {
  readonly metrics: FontMetrics;
  /** Ascending. */
  codePoints(): number[];
  /** The same object until that glyph is edited. */
  glyph(codePoint: number): Glyph | undefined;
  /** What to show in place of a character that the font lacks. */
  readonly missingGlyph: Glyph;
  /** Added to the left character's advance. */
  kerning(leftCodePoint: number, rightCodePoint: number): number;
}
