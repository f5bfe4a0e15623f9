import { UserError } from '../../core/errors';
import type { Font, FontWeight } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import { isFontFile } from '../fonts/is-font-file';

async function openSource(sourcePath: string, weight: FontWeight): Promise<Font> {
  if (isFontFile(sourcePath))
    return (await import('../fonts/font-file')).loadFontFile(sourcePath, { weight });
  const { font, fileProblems } = await (await import('../project/load')).loadProject(sourcePath);
  const error = fileProblems.find(({ severity }) => severity === 'error');
  if (error) throw new UserError(error.message);
  return new PixelFont(font);
}

/** See `WriteJob.openWeight`. */
export async function openWeight(
  font: Font,
  weight: FontWeight,
  sourcePath?: string,
): Promise<Font | undefined> {
  if (sourcePath) return openSource(sourcePath, weight);
  // An outline font keeps the path that it was read from.
  if (!('filePath' in font) || typeof font.filePath !== 'string') return undefined;
  const instance = await openSource(font.filePath, weight);
  return instance.style.weight === font.style.weight ? undefined : instance;
}
