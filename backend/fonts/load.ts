// Font files as `Font`s. The reader is large, so it is loaded only when one is opened.
import path from 'node:path';
import { FONT_WEIGHTS, type Font, type FontWeight } from '../../core/font/font';
import { mergeSubsets } from '../../core/font/merge-subsets';
import { DEFAULT_FONTS_FOLDER } from '../app-files';
import { readFile } from '../files';

export interface OutlineFontOptions {
  /** Picks an instance of a variable font, as near as its axis allows. Other fonts ignore it. */
  readonly weight?: FontWeight | number;
}

const DEFAULT_SUBSETS = ['latin', 'latin-ext', 'greek', 'greek-ext', 'cyrillic', 'cyrillic-ext', 'vietnamese'];

const defaultFonts = new Map<FontWeight, Font>();

/** TTF, OTF, WOFF, WOFF2 or the first face of a collection, whatever the file is called. */
export async function loadOutlineFont(filePath: string, { weight }: OutlineFontOptions = {}): Promise<Font> {
  const { readOutlineFont } = await import('./outline-font');
  const weightValue = typeof weight === 'string' ? FONT_WEIGHTS[weight] : weight;
  return readOutlineFont(filePath, readFile(filePath), weightValue);
}

/** Noto Sans Mono. The same object each time, so that what is cached by its glyphs stays valid. */
export async function loadDefaultFonts(weight: FontWeight = 'regular'): Promise<Font> {
  const { readOutlineFont } = await import('./outline-font');
  const readSubset = (subset: string): Font => {
    const name = `noto-sans-mono-${subset}-${FONT_WEIGHTS[weight]}-normal.woff2`;
    const filePath = path.join(DEFAULT_FONTS_FOLDER, 'files', name);
    return readOutlineFont(filePath, readFile(filePath));
  };
  const font = defaultFonts.get(weight) ?? mergeSubsets(DEFAULT_SUBSETS.map(readSubset));
  defaultFonts.set(weight, font);
  return font;
}
