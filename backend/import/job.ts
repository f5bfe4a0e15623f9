import type { ImportOptions } from '../../core/import/options';
import type { ImportPreview } from '../../core/import/preview';
import { previewFontFile } from './run';

export interface ImportRequest {
  readonly path: string;
  readonly options: ImportOptions;
}

export function runImportJob(
  { path, options }: ImportRequest,
  reportProgress: (share: number) => void,
): Promise<ImportPreview> {
  return previewFontFile(path, options, reportProgress);
}
