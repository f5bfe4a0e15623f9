import type { Subset } from '../../core/api/export';
import { FontDocument } from '../../core/document/document';
import { UserError } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import { isOutlineFont } from '../../core/formats/truetype/read/container';
import { runCheck } from '../../core/problems/problem';
import { findSheetProblems } from '../../core/problems/sheet-problems';
import { readFile } from '../files';
import { isFontFile } from '../fonts/is-font-file';
import type { OutlineFontOptions } from '../fonts/load';
import { loadProject } from '../project/load';
import type { WritableFormat } from './run';

export interface ExportSourceFont {
  readonly font: Font;
  readonly warnings: readonly string[];
  /** An outline font that was turned into pixels for the format. */
  readonly isRasterised?: boolean;
}

export interface SourceOptions extends OutlineFontOptions {
  /** Of an outline font that must be pixels, only this is rasterised, and the cell fits it alone. */
  readonly subset?: Subset;
}

async function rasterise(
  filePath: string,
  sizePx?: number,
  subset: Subset = {},
): Promise<ExportSourceFont> {
  const { askedFor } = await import('./subset');
  const asked = await askedFor(subset);
  const chooseCodePoints =
    asked &&
    ((available: number[]): number[] => {
      const chosen = available.filter((codePoint) => asked[codePoint]);
      // With none, the export has the better words for it.
      return chosen.length > 0 ? chosen : available.slice(0, 1);
    });
  const { importFontFile } = await import('../import/run');
  const { data, warnings } = await importFontFile(filePath, { sizePx, chooseCodePoints });
  return { font: new PixelFont(new FontDocument(data)), warnings, isRasterised: true };
}

/** A project or font file as the format takes it. `sizePx` is for an outline that must be pixels. */
export async function loadExportSource(
  sourcePath: string,
  format?: WritableFormat,
  sizePx?: number,
  options: SourceOptions = {},
): Promise<ExportSourceFont> {
  if (isFontFile(sourcePath)) {
    if (format?.writing.takes === 'pixels' && isOutlineFont(readFile(sourcePath)))
      return rasterise(sourcePath, sizePx, options.subset);
    const opened = await (await import('../fonts/font-file')).openFontFile(sourcePath, options);
    // Writers draw outlines, so its glyphs would all be blank.
    return format && opened.font.isBitmapsOnly
      ? rasterise(sourcePath, sizePx, options.subset)
      : opened;
  }
  const { font, fileProblems } = await loadProject(sourcePath);
  const problems = [...fileProblems, ...runCheck(findSheetProblems, font)];
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new UserError(errors.map(({ message }) => message).join('\n'));
  return { font: new PixelFont(font), warnings: problems.map(({ message }) => message) };
}
