import type { LucideIcon } from 'lucide-react';
import type { Bitmap, Point } from '../../core/bitmap';

export interface Stroke {
  /** The pixels before the stroke. Tools copy it rather than write into it. */
  readonly original: Bitmap;
  readonly start: Point;
  /** Made with the right button. */
  readonly erases: boolean;
  /** Puts the stroke's result so far into the font. */
  show(bitmap: Bitmap): void;
}

export interface Tool {
  readonly id: string;
  readonly label: string;
  readonly shortcut: string;
  readonly icon: LucideIcon;
  /** Returns what to call with the starting pixel and then each pixel that the pointer reaches. */
  begin(stroke: Stroke): (to: Point) => void;
}
