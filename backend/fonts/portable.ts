// A font cannot cross to another thread, but what it was made from can.
import { type FontData, FontDocument } from '../../core/document/document';
import type { Font } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import { type OutlineFontOptions, loadOutlineFont } from './load';

export interface OutlineRecipe extends OutlineFontOptions {
  readonly filePath: string;
}

/** Plain data from which the same font can be opened again. */
export type FontRecipe = OutlineRecipe | { readonly data: FontData };

export interface PortableFont extends Font {
  /** A font that is made from others, such as a styled one, has none. */
  readonly recipe?: FontRecipe;
  /** Roughly how long a glyph takes to read and draw, where plain TrueType's is the default, 1. */
  readonly glyphCost?: number;
  /** Of an outline font: the file that it was read from. */
  readonly filePath?: string;
 /** A font file that holds bitmaps of fixed sizes in place of outlines, as an .otb does. */
 readonly isBitmapsOnly?: boolean;
}

export async function openRecipe(recipe: FontRecipe): Promise<Font> {
  if ('data' in recipe) return new PixelFont(new FontDocument(recipe.data));
  return loadOutlineFont(recipe.filePath, recipe);
}
