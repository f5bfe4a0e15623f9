import { FontDocument } from '../../core/document/document';
import type { Font } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import { collectionWarnings, isOutlineFont } from '../../core/formats/truetype/read/container';
import { readFile } from '../files';

import { type OutlineFontOptions, loadOutlineFont } from './load';
import type { PortableFont } from './portable';

/** An outline font stays one. Any other file that can be imported gives a pixel font. */
export async function openFontFile(
  filePath: string,
  options?: OutlineFontOptions,
): Promise<{ font: PortableFont; warnings: readonly string[] }> {
  const bytes = readFile(filePath);
 if (isOutlineFont(bytes)) return { font: await loadOutlineFont(filePath, options), warnings: collectionWarnings(bytes) };
  const { importFontFile } = await import('../import/run');
  const { data, warnings } = await importFontFile(filePath);
  return { font: new PixelFont(new FontDocument(data)), warnings };
}

/** For a font that is only looked at, such as a fallback. */
export async function loadFontFile(filePath: string, options?: OutlineFontOptions): Promise<Font> {
  return (await openFontFile(filePath, options)).font;
}
