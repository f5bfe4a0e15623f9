// One [[font]] table, checked against the format table.
import path from 'node:path';
import { UserError } from '../../core/errors';
import type { FormatOption } from '../../core/formats/entry';
import { fileStemOf } from '../../core/formats/file-stem';
import {
  type RawOptions,
  describeValues,
  namesFont,
  resolveOptions,
} from '../../core/formats/options';
import { UNICODE_BLOCKS } from '../../core/unicode/blocks';
import { ENCODINGS, isEncoding } from '../../core/unicode/encodings';
import { type CodePointRange, parseRanges } from '../../core/unicode/ranges';
import { type WritableFormat, writableFormat, writableFormats } from '../export/run';
import { blockRange } from '../export/subset';
import { statOf } from '../files';
import { readCharacters, readGlyphrOptions } from './glyphr';
import { isTable } from './key-lines';
import { type Table, suggest } from './table';

/** All that decides what a table writes. Its paths are absolute. */
export interface Recipe {
  readonly formatId: string;
  readonly name?: string;
  readonly sourcePath: string;
  readonly outputPath: string;
  readonly sizePx?: number;
  readonly options: RawOptions;
  /** The subset is these and the texts' characters. With neither, the whole font. */
  readonly ranges: readonly CodePointRange[];
  readonly textPaths: readonly string[];
  readonly encoding?: string;
}

export interface Target {
  readonly recipe: Recipe;
  readonly inputPaths: readonly string[];
  /** For naming the line of a failure. */
  readonly table: Table;
}

export interface Places {
  /** The build file's. */
  readonly folder: string;
  /** Where a font that is not beside the build file is looked for. */
  readonly fontsFolder?: string;
  /** Told of every path that is looked at, whether or not it is there. */
  look(inputPath: string): void;
}

function keyOf({ id }: FormatOption): string {
  return id.replaceAll('-', '_');
}

function readFormat(table: Table): WritableFormat | undefined {
  const ids = writableFormats().map(({ id }) => id);
  return table.read('format', `one of ${ids.join(', ')}`, (id) => {
    if (typeof id !== 'string') return undefined;
    if (ids.includes(id)) return writableFormat(id);
    const hint = suggest(id, ids) || ` The formats are ${ids.join(', ')}.`;
    throw new UserError(`There is no format "${id}".${hint}`);
  });
}

function readOption(
  table: Table,
  format: WritableFormat,
  option: FormatOption,
  key = keyOf(option),
): RawOptions[string] {
  return table.read(key, describeValues(option), (given) => {
    // What the command line separates with commas is a list here.
    const isList = option.kind === 'text' && Array.isArray(given);
    const value = isList && !given.some((item) => typeof item === 'object') ? given.join() : given;
    if (typeof value === 'object') return undefined;
    if (option.kind === 'number' && typeof value !== 'number') return undefined;
    try {
      return resolveOptions(format, { [option.id]: value as RawOptions[string] })[option.id];
    } catch {
      return undefined;
    }
  });
}

function readSize(table: Table, format: WritableFormat): number | undefined {
  const key = table.either('size', 'px');
  const option = format.writing.options.find(({ id }) => id === 'size');
  if (option) return readOption(table, format, option, key) as number | undefined;
  return table.read(key, 'a number of pixels above 0', (value) => {
    if (format.writing.takes === 'any') throw new UserError(`${format.label} takes no size.`);
    return typeof value === 'number' && value > 0 && Number.isFinite(value) ? value : undefined;
  });
}

function parseBlock(name: string): CodePointRange {
  const names = UNICODE_BLOCKS.map((each) => each.name);
  return blockRange(name, () => suggest(name, names));
}

function findInput(given: string, folders: readonly string[], places: Places): string {
  // A build file written on Windows works everywhere.
  const spellings = new Set([given, given.replaceAll('\\', '/')]);
  const candidates = folders.flatMap((folder) =>
    [...spellings].map((spelling) => path.resolve(folder, spelling)),
  );
  for (const candidate of candidates) {
    places.look(candidate);
    if (statOf(candidate)) return candidate;
  }
  throw new UserError(`There is no file or folder ${[...new Set(candidates)].join(' or ')}.`);
}

function hintAtOtherFormats(key: string): string | undefined {
  const takers = writableFormats().filter(({ writing }) =>
    writing.options.some((option) => [option.id, keyOf(option)].includes(key)),
  );
  if (takers.length === 0) return undefined;
  return ` It needs format = ${takers.map(({ id }) => `"${id}"`).join(' or ')}.`;
}

/** Undefined, or incomplete, if a mistake was noted. */
export function readTarget(table: Table, places: Places): Target | undefined {
  const inputPaths: string[] = [];
  const findIn = (folders: readonly string[]) => (given: unknown) => {
    if (typeof given !== 'string' || given === '') return undefined;
    inputPaths.push(findInput(given, folders, places));
    return inputPaths.at(-1);
  };
  const findFont = findIn([places.folder, places.fontsFolder ?? places.folder]);
  const name = table.text('name');
  const sourcePath = table.read('path', 'text in quotes', findFont);
  if (!table.has('path')) table.fault('path', ' is missing: it names the project or font file.');
  const output = table.text('output');
  const ranges = [
    ...(readCharacters(table) ?? []),
    ...(table.list('ranges', parseRanges) ?? []).flat(),
    ...(table.list('blocks', parseBlock) ?? []),
  ];
  const textPaths = table.list('text_files', findIn([places.folder])) as string[] | undefined;
  const encoding = table.read('encoding', `one of ${Object.keys(ENCODINGS).join(', ')}`, (id) =>
    typeof id === 'string' && isEncoding(id.toLowerCase()) ? id : undefined,
  );
  if (encoding && !table.has('text_files'))
    table.fault('encoding', ' is that of "text_files", which is not given.');

  const isGlyphr = !table.has('format') || isTable(table.raw('format'));
  const format = isGlyphr ? writableFormat('c') : readFormat(table);
  if (!format) return undefined;
  const sizePx = readSize(table, format);
  const options = { ...(isGlyphr && readGlyphrOptions(table, sizePx)) };
  for (const option of format.writing.options) {
    if (option.id === 'size') options.size = sizePx;
    else if (namesFont(option.id))
      options[option.id] = table.read(keyOf(option), 'text in quotes', findFont);
    else if (!isGlyphr) options[option.id] = readOption(table, format, option);
  }
  table.refuseOthers(hintAtOtherFormats);
  if (!sourcePath) return undefined;

  const stem = fileStemOf(name ?? path.parse(sourcePath).name);
  const ending = format.writing.output === 'file' ? format.extensions[0] : `-${format.id}`;
  const outputPath = path.resolve(places.folder, output?.replaceAll('\\', '/') ?? stem + ending);
  const subset = { ranges, textPaths: textPaths ?? [], encoding };
  const recipe = { formatId: format.id, name, sourcePath, outputPath, sizePx, options, ...subset };
  return { recipe, inputPaths, table };
}
