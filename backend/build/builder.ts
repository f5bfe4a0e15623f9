// Builds every table in memory, and writes only once all of them are sound.
import path from 'node:path';
import { UserError } from '../../core/errors';
import {
  type BuiltExport,
  buildExport,
  verifyExport,
  writableFormat,
  writesOf,
} from '../export/run';
import { loadExportSource } from '../export/source';
import { codePointsIn } from '../export/subset';
import { isOnDisk, refuseSourceFile, writeExportFiles } from '../export/write-files';
import { type FileWrite, realPathOf, statOf } from '../files';
import { readBuildFile } from './build-file';
import { stampOf } from './stamp';
import type { Target } from './target';

export interface BuiltTarget {
  readonly line: number;
  readonly outputPath: string;
  readonly built: BuiltExport;
  /** False if the files on disk already held these bytes, and so were left alone. */
  readonly isChanged: boolean;
}

/** Notes a `UserError` against the key, and then gives undefined. */
async function blame<Result>(
  { table }: Target,
  key: string,
  action: () => Result | Promise<Result>,
): Promise<Result | undefined> {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    table.fault(key, `: ${error.message}`);
    return undefined;
  }
}

async function subsetRanges({ recipe }: Target): Promise<string[]> {
  const ranges = [...recipe.ranges];
  for (const textPath of recipe.textPaths) {
    for (const codePoint of await codePointsIn(textPath, recipe.encoding))
      ranges.push([codePoint, codePoint]);
  }
  return ranges.map((range) => range.map((end) => `U+${end.toString(16)}`).join('-'));
}

async function buildTarget(target: Target): Promise<BuiltExport | undefined> {
  const { formatId, sourcePath, sizePx, name, options, textPaths } = target.recipe;
  const format = writableFormat(formatId);
  const ranges = await blame(target, 'text_files', () => subsetRanges(target));
  const subset = ranges && ranges.length + textPaths.length > 0 ? { ranges: ranges.join() } : {};
  const source = await blame(target, 'path', () =>
    loadExportSource(sourcePath, format, sizePx, { subset }),
  );
  if (!ranges || !source) return undefined;
  const settings = { subset, options, name };
  const warnings = [...source.warnings];
  if (sizePx !== undefined && options.size === undefined && !source.isRasterised)
    warnings.push(`The size is not used: ${format.label} holds this font at the size that it has.`);
  return blame(target, 'format', async () => {
    const built = await buildExport(source.font, format, settings);
    const verdict = await verifyExport(source.font, format, built, settings);
    if (verdict.outcome === 'differs') throw new UserError(verdict.message);
    return { ...built, warnings: [...warnings, ...built.warnings] };
  });
}

/** Refuses a file that an earlier table writes, or that the build reads. */
class Claims {
  readonly #writers = new Map<string, Target>();
  readonly #inputs: Set<string>;

  constructor(inputPaths: readonly string[]) {
    this.#inputs = new Set(inputPaths.map(realPathOf));
  }

  add(filePath: string, target: Target): void {
    const realPath = realPathOf(filePath);
    refuseSourceFile(filePath);
    if (this.#inputs.has(realPath))
      throw new UserError(`Cannot write ${filePath}: the build reads it.`);
    if (statOf(realPath)?.isDirectory())
      throw new UserError(`Cannot write ${filePath}: it is a folder.`);
    // Names that differ in case alone are one file on Windows and macOS.
    const id = realPath.toLowerCase();
    const rival = this.#writers.get(id)?.table.lineOf('output');
    if (rival) throw new UserError(`${filePath} is also written by line ${rival}.`);
    this.#writers.set(id, target);
    for (let folder = path.dirname(realPath); ; folder = path.dirname(folder)) {
      const stats = statOf(folder);
      if (stats?.isDirectory() || folder === path.dirname(folder)) break;
      if (stats || this.#writers.has(folder.toLowerCase()))
        throw new UserError(`Cannot write ${filePath}: ${folder} is a file.`);
    }
  }
}

/** Remembers what it has built, so that a later run builds only what has changed. */
export class Builder {
  /** By recipe and the stamps of its inputs. */
  #results = new Map<string, { built: BuiltExport; isWritten: boolean }>();
  /** Every path that the last run looked at, stamped before it was read. */
  #stamps = new Map<string, string>();

  constructor(
    private readonly filePath: string,
    private readonly fontsFolder?: string,
  ) {}

  /** The inputs as they are now, or undefined if they are as the last run found them. */
  changeStamp(): string | undefined {
    const stamps = [...this.#stamps.keys()].map(stampOf).join();
    return stamps === [...this.#stamps.values()].join() ? undefined : stamps;
  }

  /** Gives the tables that were built anew. If it throws, nothing was written. */
  async run(): Promise<BuiltTarget[]> {
    const { filePath, fontsFolder } = this;
    this.#stamps = new Map([[filePath, stampOf(filePath)]]);
    const look = (inputPath: string): void => {
      if (!this.#stamps.has(inputPath)) this.#stamps.set(inputPath, stampOf(inputPath));
    };
    const file = await readBuildFile(filePath, { fontsFolder, look });
    file.check();

    const claims = new Claims([filePath, ...file.targets.flatMap((each) => each.inputPaths)]);
    const earlier = this.#results;
    this.#results = new Map();
    const pending: (BuiltTarget & { writes: FileWrite[] })[] = [];
    for (const target of file.targets) {
      const { recipe, inputPaths, table } = target;
      const id = JSON.stringify([recipe, inputPaths.map((each) => this.#stamps.get(each))]);
      const built = earlier.get(id)?.built ?? (await buildTarget(target));
      if (!built) continue;
      const isWritten = earlier.get(id)?.isWritten ?? false;
      this.#results.set(id, { built, isWritten });
      await blame(target, 'output', () => {
        const { formatId, outputPath } = recipe;
        const files = writesOf(built, writableFormat(formatId), outputPath);
        for (const each of files) claims.add(each.path, target);
        if (isWritten && files.every((each) => statOf(each.path))) return;
        const writes = files.filter((each) => !isOnDisk(each));
        const line = table.lineOf('path');
        pending.push({ line, outputPath, built, writes, isChanged: writes.length > 0 });
      });
    }
    file.check();
    writeExportFiles(pending.flatMap(({ writes }) => writes));
    for (const result of this.#results.values()) result.isWritten = true;
    return pending;
  }
}
