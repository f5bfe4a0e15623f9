import path from 'node:path';
import { UserError } from '../../core/errors';
import type { Format } from '../../core/formats/entry';
import { FORMATS } from '../../core/formats/table';
import { type FittedFont, fitFont } from '../../core/import/fit';
import type { ImportOptions } from '../../core/import/options';
import { readFile } from '../files';
import { loadNamedImage } from './named-image';
import { unpack } from './unpack';

export interface ImportedFont extends FittedFont {
  readonly formatId: string;
}

/** Any font file that can be read, known by its content, as a project that is not yet saved. */
export async function importFontFile(
  filePath: string,
  options: ImportOptions = {},
): Promise<ImportedFont> {
  const packed = readFile(filePath);
  const { name, ext } = path.parse(filePath.replace(/\.gz$/i, ''));
  try {
    const bytes = await unpack(packed);
    const { id, reading } = formatOf(bytes, ext.toLowerCase());
    const read = await reading.load();
    const source = await read(bytes, {
      ...options,
      loadImage: (image) => loadNamedImage(filePath, image),
    });
    return { ...fitFont(source, name, options.cellSize), formatId: id };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new UserError(`Cannot read ${filePath}. ${error.message}`, { cause: error });
  }
}

type Readable = Format & Required<Pick<Format, 'reading'>>;

/** Failing all else the name decides, since that format's reader can say best what is wrong. */
function formatOf(bytes: Uint8Array, extension: string): Readable {
  if (bytes.length === 0) throw new UserError('It is empty.');
  const readable = FORMATS.filter((format): format is Readable => !!format.reading);
  const format =
    readable.find(({ reading }) => reading.recognises(bytes)) ??
    readable.find(({ extensions }) => extensions.includes(extension));
  if (format) return format;
  const labels = readable.map(({ label }) => label).join(', ');
  throw new UserError(`It is in no font format that Inkgrid reads: ${labels} or a PNG grid.`);
}
