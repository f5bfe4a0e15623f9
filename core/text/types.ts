// What the typesetter takes and gives. Lengths are pixels; x runs right and y DOWN from the anchor,
// which is the left edge of the text's box at the height that `verticalAnchor` names.
import type { Font, Glyph } from '../font/font';

export const FONT_WEIGHTS = ['light', 'regular', 'bold'] as const;
export type FontWeight = (typeof FONT_WEIGHTS)[number];

/** The fonts to try for a weight, in order. A glyph from any but the first is a fallback. */
export type FontStack = (weight: FontWeight) => readonly Font[];

/** A run of text. What it leaves out comes from the `TypesetOptions` or is plain. */
export interface Span {
  readonly text: string;
  readonly sizePx?: number;
  readonly weight?: FontWeight;
  /** `#rrggbb`. The typesetter only carries it. */
  readonly color?: string;
  readonly underline?: boolean;
  readonly strikeThrough?: boolean;
}

export interface TypesetOptions {
  readonly sizePx: number;
  /** Without it, the box is as wide as the longest line. */
  readonly maxWidthPx?: number;
  readonly maxLines?: number;
  /** As in CSS. The default is `pre-wrap`. */
  readonly whiteSpace?: 'normal' | 'pre-wrap' | 'pre' | 'nowrap';
  /** In spaces. */
  readonly tabSize?: number;
  readonly letterSpacingPx?: number;
  /** A multiple of the first font's line height. What it adds goes between lines, not around. */
  readonly lineHeight?: number;
  readonly kerning?: boolean;
  readonly align?: 'start' | 'left' | 'center' | 'right' | 'justify';
  readonly verticalAnchor?: 'top' | 'baseline' | 'middle' | 'lastBaseline' | 'bottom';
  /**
   * Where an ellipsis stands for what does not fit `maxLines` or, if lines do not wrap,
   * `maxWidthPx`. `left` is the text's start, also where that is on the right.
   */
  readonly elide?: 'none' | 'left' | 'middle' | 'right';
  readonly direction?: 'auto' | 'ltr' | 'rtl';
  /** Puts every origin on a multiple of this, so that pixels stay sharp. */
  readonly snapPx?: number;
}

export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface SetGlyph {
  /** The character drawn, after mirroring or composing. */
  readonly codePoint: number;
  readonly font: Font;
  readonly glyph: Glyph;
  /** `missing`: no font has it, and `glyph` is the first font's box. */
  readonly source: 'own' | 'fallback' | 'missing';
  readonly pxPerUnit: number;
  readonly originXPx: number;
  readonly originYPx: number;
  /** Where its advance starts: left of the origin, for a fallback that is centred in a cell. */
  readonly penXPx: number;
  readonly advancePx: number;
  readonly spanIndex: number;
  readonly lineIndex: number;
  readonly wordIndex: number;
  /** Counts visible graphemes and spaces in reading order, so a mark shares its base's. */
  readonly letterIndex: number;
}

export interface SetLine {
  readonly baselineYPx: number;
  readonly ascentPx: number;
  readonly descentPx: number;
  readonly logicalBox: Rectangle;
}

export interface Decoration {
  readonly kind: 'underline' | 'strikeThrough';
  readonly spanIndex: number;
  readonly box: Rectangle;
}

export interface SetText {
  /** Line by line, left to right. */
  readonly glyphs: readonly SetGlyph[];
  readonly lines: readonly SetLine[];
  readonly decorations: readonly Decoration[];
  readonly logicalBox: Rectangle;
  /** Null if nothing is drawn. */
  readonly inkBox: Rectangle | null;
}
