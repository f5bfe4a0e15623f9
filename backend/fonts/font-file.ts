import path from 'node:path';
import { UserError, messageOf } from '../../core/errors';
import { documentOfGlyphs } from '../../core/font/document-of-glyphs';
import type { Font } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import { defaultInfo } from '../../core/document/info';
import { readAbf } from '../../core/formats/abf/abf';
import { readFile } from '../files';
import { isOutlineFont } from './container';
import { type OutlineFontOptions, loadOutlineFont } from './load';

/** An outline font, known by its content, or an `.abf`, which has no signature but its name. */
export async function loadFontFile(filePath: string, options?: OutlineFontOptions): Promise<Font> {
  if (path.extname(filePath).toLowerCase() !== '.abf') return loadOutlineFont(filePath, options);
  const bytes = readFile(filePath);
  if (isOutlineFont(bytes)) return loadOutlineFont(filePath, options);
  try {
    const { name, glyphs } = readAbf(bytes);
    return new PixelFont(documentOfGlyphs(defaultInfo(name || path.parse(filePath).name), glyphs));
  } catch (error) {
    throw new UserError(`Cannot read ${filePath}. ${messageOf(error)}`, { cause: error });
  }
}
