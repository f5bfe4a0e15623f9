import type { Font, FontWeight } from '../../core/font/font';
import type { PortableFont } from '../fonts/portable';
import { loadExportSource } from './source';

/** See `WriteJob.openWeight`. */
export async function openWeight(
  font: PortableFont,
  weight: FontWeight,
  sourcePath?: string,
): Promise<Font | undefined> {
  const openedPath = sourcePath || font.filePath;
  if (!openedPath) return undefined;
  const opened = (await loadExportSource(openedPath, undefined, undefined, { weight })).font;
  return sourcePath || opened.style.weight !== font.style.weight ? opened : undefined;
}
