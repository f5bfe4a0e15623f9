import type { ExportSource, Verdict } from '../../core/api/export';
import { type FontData, FontDocument } from '../../core/document/document';
import { PixelFont } from '../../core/font/pixel-font';
import type { ReportProgress } from '../jobs/kinds';
import {
  type BuiltExport,
  type ExportSettings,
  buildExport,
  readExport,
  verifyExport,
  writableFormat,
} from './run';
import { loadExportSource } from './source';

interface Request extends Pick<ExportSettings, 'subset' | 'options'> {
  readonly font: FontData | ExportSource;
  readonly formatId: string;
}
type Written = { readonly built: BuiltExport; readonly path: string };

export type BuildJob = (request: Request) => BuiltExport;
export type VerifyJob = (request: Request & { written: Written }) => Verdict;

/** Builds an export, or checks one on disk. It writes nothing, so it can be stopped at any point. */
export async function runExportJob(
  { font: data, formatId, written, ...settings }: Request & { written?: Written },
  reportProgress: ReportProgress,
): Promise<BuiltExport | Verdict> {
  const format = writableFormat(formatId);
  const { font, warnings } =
    'path' in data
      ? await loadExportSource(data.path, format, data.sizePx, { subset: settings.subset })
      : { font: new PixelFont(new FontDocument(data)), warnings: [] };
  if (!written) {
    const built = await buildExport(font, format, { ...settings, reportProgress });
    return { ...built, warnings: [...built.warnings, ...warnings] };
  }
  const files = readExport(written.built, format, written.path);
  return verifyExport(font, format, { ...written.built, files }, settings);
}
