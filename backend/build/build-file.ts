import path from 'node:path';
import { TomlError, parse } from 'smol-toml';
import { UserError } from '../../core/errors';
import { readFile, statOf } from '../files';
import { decodeTextFile } from '../text-file';
import { composeCharacterLists } from './glyphr';
import { findKeyLines, isTable } from './key-lines';
import { type Mistakes, Table } from './table';
import { type Places, type Target, readTarget } from './target';

const FILE_NAME = 'fonts.toml';
const VERSION = 1;

/** Every mistake that was found, one line each, as "FILE:LINE: what is wrong". */
export class BuildError extends UserError {
  constructor(readonly mistakes: readonly string[]) {
    super(mistakes.join('\n'));
  }
}

export interface BuildFile {
  readonly targets: readonly Target[];
  /** Throws a `BuildError` if any table has noted a mistake. */
  check(): void;
}

/** `given` may be the file or its folder. */
export function findBuildFile(given: string | undefined, fontsFolder?: string): string {
  if (given !== undefined)
    return statOf(given)?.isDirectory() ? path.join(given, FILE_NAME) : given;
  const folders = [...(fontsFolder ? [fontsFolder] : []), '.', 'fonts'];
  const candidates = folders.map((folder) => path.join(folder, FILE_NAME));
  const found = candidates.find(statOf);
  if (!found) throw new UserError(`There is no build file: no ${candidates.join(', and no ')}.`);
  return found;
}

function parseToml(text: string, filePath: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const cause = error.message.split('\n')[0].replace('Invalid TOML document: ', '');
    const line = (text.split('\n')[error.line - 1] ?? '').trim().slice(0, 100);
    const quoteHint = /[‘’“”]/.test(line) ? ' Quotes must be straight ones.' : '';
    const hint = /"[^"]*\\/.test(line) ? ' Write a path with forward slashes.' : quoteHint;
    const where = line ? ` in \`${line}\`` : '';
    throw new BuildError([`${filePath}:${error.line}: This is not TOML: ${cause}${where}.${hint}`]);
  }
}

export async function readBuildFile(
  filePath: string,
  places: Omit<Places, 'folder'>,
): Promise<BuildFile> {
  const decoded = await decodeTextFile(readFile(filePath));
  if (decoded.fault) throw new UserError(`Cannot read ${filePath}: it must be saved as UTF-8.`);
  const text = composeCharacterLists(decoded.text.replace(/\r\n?/g, '\n'));
  const values = parseToml(text, filePath);
  const noted: { line: number; message: string }[] = [];
  const lineOf = findKeyLines(text);
  const mistakes: Mistakes = {
    lineOf,
    add: (keyPath, message) => noted.push({ line: lineOf(keyPath), message }),
  };
  const check = (): void => {
    if (noted.length === 0) return;
    noted.sort((a, b) => a.line - b.line);
    throw new BuildError(noted.map(({ line, message }) => `${filePath}:${line}: ${message}`));
  };

  const top = new Table(values, [], mistakes);
  top.read('version', String(VERSION), (version) => {
    if (typeof version === 'number' && version > VERSION)
      throw new UserError('The file is for a newer Inkgrid.');
    return version === VERSION ? version : undefined;
  });
  const fonts = top.raw('font');
  top.refuseOthers();
  const tables = Array.isArray(fonts) && fonts.every(isTable) ? fonts : [];
  if (tables.length === 0 && (fonts !== undefined || noted.length === 0))
    top.fault('font', ' must be one or more tables, each headed [[font]].');
  check();

  const folder = path.dirname(path.resolve(filePath));
  const targets = tables.flatMap(
    (table, index) =>
      readTarget(new Table(table, ['font', index], mistakes), { ...places, folder }) ?? [],
  );
  return { targets, check };
}
