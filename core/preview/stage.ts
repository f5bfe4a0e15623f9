// What a scene yields: text and plain shapes, in device pixels from the top left of its content.
// `scenes/table.ts` lists a `StageBuilder` for each scene but the plain text.
import type { Point, Size } from '../bitmap';
import type { FontMetrics } from '../font/font';
import type { Rectangle, SetText, Span, TypesetOptions } from '../text/types';
import type { PreviewSettings, TextStyle } from './settings';

export interface TextToSet {
  readonly spans: readonly Span[];
  readonly options: TypesetOptions;
  /**
   * Draws the text one-bit, whatever the mode, on a grid of dots this many whole pixels wide that
   * starts at the anchor. Lengths are still in pixels: 12 dots at 3 is a `sizePx` of 36.
   */
  readonly dotPx?: number;
}

export interface TextBlock extends TextToSet {
  readonly kind: 'text';
  /** Where the typesetter's (0, 0) lies. */
  readonly anchor: Point;
  /** What it leaves out comes from the settings. */
  readonly style?: Partial<TextStyle>;
  readonly clip?: Rectangle;
}

export interface FilledBox {
  readonly kind: 'box';
  readonly box: Rectangle;
  readonly color: string;
}

export interface StraightLine {
  readonly kind: 'line';
  readonly from: Point;
  readonly to: Point;
  readonly widthPx: number;
  readonly color: string;
}

export type StageItem = TextBlock | FilledBox | StraightLine;

export interface Stage {
  /** From back to front. */
  readonly items: readonly StageItem[];
  /** The view scrolls if this is more than its height. */
  readonly contentHeightPx: number;
  /** Instead of the settings'. */
  readonly background?: string;
}

/** Its size is the view's. */
export interface StageContext extends Size {
  /** With every length already in device pixels. */
  readonly settings: PreviewSettings;
  /** The settings' text, with its markup read if that is on. */
  readonly spans: readonly Span[];
  readonly pixelRatio: number;
  readonly paddingPx: number;
  readonly metrics: FontMetrics;
  /** If so, `metrics.unitsPerEm` is the cell's height. */
  readonly isPixelFont: boolean;
  /** Whether the mode draws each pixel on or off. */
  readonly isOneBit: boolean;
  /** The size at which text is really drawn: pixel mode rounds a pixel font to a whole zoom. */
  shownSizePx(sizePx: number): number;
  /** Sets text exactly as a block of it is drawn. Cached, so measuring costs nothing more. */
  measure(text: TextToSet): SetText;
}

export type StageBuilder = (context: StageContext) => Stage;
