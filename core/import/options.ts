import type { Size } from '../bitmap';
import type { GridSettings } from '../formats/grid/settings';

/** Whatever is left out is taken from the file, or guessed. */
export interface ImportOptions {
  /** For outline fonts. */
  readonly sizePx?: number;
  /** From 0 to 1: the coverage from which a pixel is ink. */
  readonly threshold?: number;
  /** For a file that does not say which characters its codes stand for. */
  readonly charset?: string;
  /** Forces the project's cell. */
  readonly cellSize?: Size;
  /** For a PNG. */
  readonly grid?: Partial<GridSettings>;
}
