import type { Point } from '../../core/bitmap';
import type { Viewport } from '../canvas/viewport';

/** Something on the canvas that is dragged or clicked instead of drawn on. */
export interface Handle {
  /** A CSS cursor. */
  readonly cursor: string;
  /** Positions are in glyph pixels, with their fractions. */
  begin(at: Point): { moveTo(at: Point): void; finish(): void; cancel(): void };
}

/** What the canvas shows around and behind the glyph. */
export interface ContextLayer {
  /** Glyph pixels to keep in sight either side of the cell, where there is room. */
  readonly sideRoom: number;
  /** Over the cell's background and under its ink. */
  paintUnder(context: CanvasRenderingContext2D, viewport: Viewport): void;
  paintOver(context: CanvasRenderingContext2D, viewport: Viewport): void;
  /** `at` is in glyph pixels, with its fractions. Never inside the cell, which is for drawing. */
  handleAt(at: Point, viewport: Viewport): Handle | undefined;
}
