import { FontDocument } from '../../core/document/document';
import { UserError } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import { runCheck } from '../../core/problems/problem';
import { findSheetProblems } from '../../core/problems/sheet-problems';
import { isFontFile } from '../fonts/is-font-file';
import type { OutlineFontOptions } from '../fonts/load';
import { PortablePixelFont } from '../fonts/portable';
import { loadProject } from '../project/load';
import type { WritableFormat } from './run';

export interface ExportSourceFont {
  readonly font: Font;
  readonly warnings: readonly string[];
  /** An outline font that was turned into pixels for the format. */
  readonly isRasterised?: boolean;
}

/** A project or font file as the format takes it. `sizePx` is for an outline that must be pixels. */
export async function loadExportSource(
  sourcePath: string,
  format?: WritableFormat,
  sizePx?: number,
  options?: OutlineFontOptions,
): Promise<ExportSourceFont> {
  if (isFontFile(sourcePath)) {
    const opened = await (await import('../fonts/font-file')).openFontFile(sourcePath, options);
    if (opened.font.isPixelFont || format?.writing.takes !== 'pixels') return opened;
    const { importFontFile } = await import('../import/run');
    const { data, warnings } = await importFontFile(sourcePath, { sizePx });
    return { font: new PixelFont(new FontDocument(data)), warnings, isRasterised: true };
  }
  const { font, fileProblems } = await loadProject(sourcePath);
  const problems = [...fileProblems, ...runCheck(findSheetProblems, font)];
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new UserError(errors.map(({ message }) => message).join('\n'));
  return { font: new PortablePixelFont(font), warnings: problems.map(({ message }) => message) };
}
