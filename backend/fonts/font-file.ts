import { FontDocument } from '../../core/document/document';
import type { Font } from '../../core/font/font';
import { readFile } from '../files';
import { isOutlineFont } from './container';
import { type OutlineFontOptions, loadOutlineFont } from './load';
import { PortablePixelFont } from './portable';

/** An outline font stays one. Any other file that can be imported gives a pixel font. */
export async function openFontFile(
  filePath: string,
  options?: OutlineFontOptions,
): Promise<{ font: Font; warnings: readonly string[] }> {
  if (isOutlineFont(readFile(filePath))) return { font: await loadOutlineFont(filePath, options), warnings: [] };
  const { importFontFile } = await import('../import/run');
  const { data, warnings } = await importFontFile(filePath);
  return { font: new PortablePixelFont(new FontDocument(data)), warnings };
}

/** For a font that is only looked at, such as a fallback. */
export async function loadFontFile(filePath: string, options?: OutlineFontOptions): Promise<Font> {
  return (await openFontFile(filePath, options)).font;
}
