import path from 'node:path';
import { UserError, messageOf } from '../../core/errors';
import type { Format } from '../../core/formats/entry';
import { guessGrid } from '../../core/formats/grid/guess';
import { readGrid } from '../../core/formats/grid/read';
import type { ReadContext, SourceFont } from '../../core/formats/reader';
import { FORMATS } from '../../core/formats/table';
import { isOutlineFont } from '../../core/formats/truetype/read/container';
import { type FittedFont, fitFont } from '../../core/import/fit';
import type { ImportOptions } from '../../core/import/options';
import { GRID_FORMAT_ID, type ImportPreview } from '../../core/import/preview';
import { readFile } from '../files';
import { checkUnpacks } from '../fonts/container';
import { decodePng } from '../png';
import { loadNamedImage } from './named-image';
import { unpack } from './unpack';

type ReadOptions = ImportOptions & Pick<ReadContext, 'chooseCodePoints'>;

export interface ImportedFont extends FittedFont {
  readonly formatId: string;
  readonly grid?: ImportPreview['grid'];
}

/** Any font file that can be read, known by its content, as a project that is not yet saved. */
export async function importFontFile(
  filePath: string,
  options: ReadOptions = {},
): Promise<ImportedFont> {
  const { font, failure, formatId, grid } = await previewFontFile(filePath, options);
  if (!font) throw new UserError(failure);
  return { ...font, formatId, grid };
}

/** Throws only if no option could help: the file cannot be opened, or its format is unknown. */
export async function previewFontFile(
  filePath: string,
  options: ReadOptions,
  reportProgress: (share: number) => void = () => undefined,
): Promise<ImportPreview> {
  const explain = (error: unknown): string => {
    if (!(error instanceof UserError)) throw error;
    return `Cannot read ${filePath}. ${error.message}`;
  };
  const refuse = (error: unknown): never => {
    throw new UserError(explain(error), { cause: error });
  };
  const { name, ext } = path.parse(filePath.replace(/\.gz$/i, ''));
  const bytes = await unpack(readFile(filePath)).catch(refuse);
  if (isOutlineFont(bytes)) checkPacking(bytes, filePath);
  reportProgress(0.1);
  const { read, ...format } = isPng(bytes)
    ? openGrid(bytes, filePath, options)
    : await openFont(bytes, filePath, ext.toLowerCase(), options).catch(refuse);
  try {
    const source = await read();
    reportProgress(0.8);
    return { ...format, font: fitFont(source, name, options.cellSize) };
  } catch (error) {
    return { ...format, failure: explain(error) };
  }
}

type OpenedFile = Pick<ImportPreview, 'formatId' | 'formatLabel' | 'grid'> & {
  readonly read: () => Promise<SourceFont>;
};

/** The WOFF2 decoder takes all the memory that a header asks for before it looks at the data. */
function checkPacking(bytes: Uint8Array, filePath: string): void {
  try {
    checkUnpacks(bytes);
  } catch (cause) {
    throw new UserError(`Cannot read ${filePath}: ${messageOf(cause)}.`, { cause });
  }
}

function isPng(bytes: Uint8Array): boolean {
  return String.fromCharCode(...bytes.subarray(0, 4)) === '\x89PNG';
}

function openGrid(
  png: Uint8Array,
  filePath: string,
  { grid: given, threshold, charset }: ImportOptions,
): OpenedFile {
  const grid = guessGrid(decodePng(png, filePath), given, threshold);
  // A character set that is asked for outranks the one that was guessed.
  const isOverruled = charset && !given?.order && grid.settings.order.kind === 'cp437';
  const settings = isOverruled
    ? { ...grid.settings, order: { kind: 'from', firstCodePoint: 0 } as const }
    : grid.settings;
  return {
    formatId: GRID_FORMAT_ID,
    formatLabel: 'PNG grid',
    grid: { png, settings },
    read: () => readGrid({ ...grid, settings }, charset),
  };
}

type Readable = Format & Required<Pick<Format, 'reading'>>;

/** Failing all else the name decides, since that format's reader can say best what is wrong. */
async function openFont(
  bytes: Uint8Array,
  filePath: string,
  extension: string,
  options: ReadOptions,
): Promise<OpenedFile> {
  if (bytes.length === 0) throw new UserError('It is empty.');
  const readable = FORMATS.filter((format): format is Readable => !!format.reading);
  const format =
    readable.find(({ reading }) => reading.recognises(bytes)) ??
    readable.find(({ extensions }) => extensions.includes(extension));
  if (!format) {
    const labels = readable.map(({ label }) => label).join(', ');
    throw new UserError(`It is in no font format that Inkgrid reads: ${labels} or a PNG grid.`);
  }
  const read = await format.reading.load();
  return {
    formatId: format.id,
    formatLabel: format.label,
    read: () => read(bytes, { ...options, loadImage: (name) => loadNamedImage(filePath, name) }),
  };
}
