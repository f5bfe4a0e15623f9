import type { GridSettings } from '../formats/grid/settings';
import type { FittedFont } from './fit';

export const GRID_FORMAT_ID = 'grid';
/** They are read at a size. */
export const OUTLINE_FORMAT_IDS: readonly string[] = ['ttf', 'woff2'];

/** What a file gives with one set of options. Other options may mend a failure. */
export type ImportPreview = {
  readonly formatId: string;
  readonly formatLabel: string;
  /** For a picture: the PNG, and the settings that were given or guessed. */
  readonly grid?: { readonly png: Uint8Array; readonly settings: GridSettings };
} & (
  | { readonly font: FittedFont; readonly failure?: undefined }
  | { readonly font?: undefined; readonly failure: string }
);
