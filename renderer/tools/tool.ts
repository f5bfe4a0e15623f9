import type { LucideIcon } from 'lucide-react';
import type { Point } from '../../core/bitmap';
import type { Surface } from '../../core/editing/draft';

export interface StrokeStart {
  readonly surface: Surface;
  readonly start: Point;
  /** Made with the right button or a pen's barrel button. */
  readonly erases: boolean;
}

export interface Stroke {
  /** Called with the starting pixel, each pixel reached, and when Shift goes down or up. */
  moveTo(pixel: Point, isConstrained: boolean): void;
  finish(): void;
  cancel(): void;
}

export interface Tool {
  readonly id: string;
  readonly label: string;
  readonly shortcut: string;
  readonly icon: LucideIcon;
  /** Whether a stroke means nothing until it has moved, so that a tap of a key leaves it open. */
  readonly needsDrag?: boolean;
  begin(start: StrokeStart): Stroke;
}
