import type { Font } from '../../../core/font/font';
import type { RawOptions } from '../../../core/formats/options';
import type { WriteJob } from '../../../core/formats/writer';
import { createWriteJob, writableFormat } from '../run';

/** What a format's writer is given for a whole font, with the table's defaults filled in. */
export function writeJobFor<Source extends Font>(
  font: Source,
  formatId: string,
  {
    codePoints = font.codePoints(),
    ...settings
  }: { codePoints?: number[]; name?: string; options?: RawOptions } = {},
): WriteJob<Source> {
  return createWriteJob(font, writableFormat(formatId), codePoints, settings);
}
