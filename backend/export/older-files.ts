// A folder export has files of fixed names, which the user never typed and may be using.
import { UserError } from '../../core/errors';
import { pbfFormat } from '../../core/formats/pbf/format';
import type { OutputFile } from '../../core/formats/writer';
import { readFile, statOf } from '../files';
import { withEarlierFonts } from '../map-glyphs/earlier';

/** What to write at `filePath`, in `folder`, so that nothing is lost but an earlier export. */
export function bytesOverOlder(
  formatId: string,
  file: OutputFile,
  filePath: string,
  folder: string,
): Uint8Array {
  const { mark } = file;
  if (mark && statOf(filePath)?.size && !Buffer.from(readFile(filePath)).includes(mark))
    throw new UserError(
      `Cannot replace ${filePath}: Inkgrid did not write it. Export to a folder of its own.`,
    );
  return formatId === pbfFormat.id ? withEarlierFonts(file, folder) : file.bytes;
}
