// Finds the fonts among the files and folders of a command line.
import fs from 'node:fs';
import path from 'node:path';
import { UserError, messageOf } from '../../core/errors';
import { attempt, realPathOf, statOf } from '../files';
import { findSheetFolder } from '../project/locate';

export interface FontInput {
  readonly path: string;
  /** From fonts.json: it gives the face's id. */
  readonly name?: string;
}

const FONTS_JSON = 'fonts.json';
const OUTLINE_FONT = /\.(ttf|otf|woff2?)$/i;

function isEntry(value: unknown): value is { name: string; sources: string[] } {
  const { name, sources } = (value ?? {}) as Record<string, unknown>;
  return (
    typeof name === 'string' &&
    Array.isArray(sources) &&
    sources.length > 0 &&
    sources.every((each) => typeof each === 'string')
  );
}

export function parseJsonList(text: string, filePath: string): unknown[] {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new UserError(`${filePath} is not valid JSON: ${messageOf(cause)}`, { cause });
  }
  if (!Array.isArray(value)) throw new UserError(`${filePath} must hold a list.`);
  return value as unknown[];
}

async function readFontsJson(filePath: string): Promise<FontInput[]> {
  const text = await (await import('../text-file')).readTextFile(filePath);
  return parseJsonList(text, filePath).flatMap((entry, index) => {
    if (!isEntry(entry))
      throw new UserError(
        `${filePath}: entry ${index + 1} needs a "name" and a list of "sources".`,
      );
    return entry.sources.map((source) => ({
      name: entry.name,
      path: path.resolve(path.dirname(filePath), source.replaceAll('\\', '/')),
    }));
  });
}

/** In sorted order, so that the same file wins a shared glyph on every system. */
export async function scanForFonts(givenPaths: readonly string[]): Promise<FontInput[]> {
  const inputs: FontInput[] = [];
  // A link may lead back up the tree.
  const seen = new Set<string>();

  async function scanFolder(folder: string): Promise<void> {
    if (seen.has(realPathOf(folder))) return;
    seen.add(realPathOf(folder));
    const names = attempt('read', folder, () => fs.readdirSync(folder)).sort();
    const list = names.find((name) => name.toLowerCase() === FONTS_JSON);
    if (list) return void inputs.push(...(await readFontsJson(path.join(folder, list))));
    if (findSheetFolder(folder)) return void inputs.push({ path: folder });
    for (const name of names.filter((each) => !each.startsWith('.'))) {
      const child = path.join(folder, name);
      if (statOf(child)?.isDirectory()) await scanFolder(child);
      else if (OUTLINE_FONT.test(name)) inputs.push({ path: child });
    }
  }

  for (const given of givenPaths) {
    if (attempt('read', given, () => fs.statSync(given)).isDirectory()) await scanFolder(given);
    else if (path.basename(given).toLowerCase() === FONTS_JSON)
      inputs.push(...(await readFontsJson(given)));
    else inputs.push({ path: given });
  }
  if (inputs.length === 0) throw new UserError(`There is no font in ${givenPaths.join(', ')}.`);
  return inputs;
}
