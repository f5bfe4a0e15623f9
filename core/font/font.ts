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

export const FONT_WEIGHTS = { light: 300, regular: 400, bold: 700 } as const;
export type FontWeight = keyof typeof FONT_WEIGHTS;

/** Of the weights 100, 200 and so on to 900. */
export const WEIGHT_NAMES = [
  'Thin',
  'ExtraLight',
  'Light',
  'Regular',
  'Medium',
  'SemiBold',
  'Bold',
  'ExtraBold',
  'Black',
];

export interface FontStyle {
  readonly familyName: string;
  /** As the font calls itself within its family: "Bold Italic". */
  readonly styleName: string;
  /** 1 to 1000, where 400 is regular. */
  readonly weight: number;
  /** 1 (ultra-condensed) to 9 (ultra-expanded), where 5 is normal. */
  readonly widthClass: number;
  readonly isItalic: boolean;
}

/** A line drawn along the text, from y = top down to y = top - thickness. */
export interface Decoration {
  readonly top: number;
  readonly thickness: number;
}

export interface FontMetrics {
  /** A font set at a size of S pixels has S / unitsPerEm pixels to a unit. */
  readonly unitsPerEm: number;
  readonly ascent: number;
  /** Positive below the baseline. */
  readonly descent: number;
  readonly lineGap: number;
  /** No glyph advances further, though none may reach it. */
  readonly maxAdvance: number;
  /** As the font states them, or else the heights of its x and H, if it has them. */
  readonly xHeight: number | undefined;
  readonly capHeight: number | undefined;
  readonly underline: Decoration;
  readonly strikethrough: Decoration;
}

export interface Bounds {
  readonly xMin: number;
  readonly yMin: number;
  readonly xMax: number;
  readonly yMax: number;
}

/** A picture that the font file holds for a glyph, as the bytes of a file in that format. */
export type GlyphImage =
  | {
      readonly format: 'png';
      readonly bytes: Uint8Array;
      readonly widthPx: number;
      readonly heightPx: number;
      /** The rectangle that the picture fills. */
      readonly bounds: Bounds;
    }
  | {
      /** An OpenType SVG document: in font units with y DOWN, and perhaps of several glyphs. */
      readonly format: 'svg';
      readonly bytes: Uint8Array;
      readonly elementId: string;
    };

/** Never changes: an edit yields a new object, so a glyph's identity can key a cache. */
export interface Glyph {
  readonly advance: number;
  readonly outline: Outline;
  /** Only if the font states them; `verticalMetrics` gives them for any glyph. */
  readonly vertical?: { readonly advance: number; readonly topBearing: number };
  /** The outline of such a glyph is often empty. */
  readonly image?: GlyphImage;
}

export interface Font {
  readonly style: FontStyle;
  readonly metrics: FontMetrics;
  /** Drawn on a grid of whole units, so it is sharp only at whole multiples of its em. */
  readonly isPixelFont: boolean;
  /** With those that no code point names, such as ligatures. */
  readonly glyphCount: number;
  /** Ascending. */
  codePoints(): number[];
  /** The same object until that glyph is edited. Throws a `UserError` if its data is damaged. */
  glyph(codePoint: number): Glyph | undefined;
  /** Equal to `glyph`'s, but not kept. A font that keeps its glyphs has this: see `glyphOnce`. */
  transientGlyph?(codePoint: number): Glyph | undefined;
  /** What to show in place of a character that the font lacks. */
  readonly missingGlyph: Glyph;
  /** Added to the left character's advance. */
  kerning(leftCodePoint: number, rightCodePoint: number): number;
}

/** For a pass over a whole font, whose outlines would take some 14 KB each if they were kept. */
export function glyphOnce(font: Font, codePoint: number): Glyph | undefined {
  return font.transientGlyph ? font.transientGlyph(codePoint) : font.glyph(codePoint);
}
