import type { Command } from 'commander';
import {
  type WritableFormat,
  buildExport,
  byteLengthOf,
  verifyExport,
  writableFormat,
  writableFormats,
  writeExport,
} from '../../backend/export/run';
import { loadExportSource } from '../../backend/export/source';
import { UserError, messageOf } from '../../core/errors';
import { type RawOptions, resolveOptions } from '../../core/formats/options';
import { parseRanges } from '../../core/unicode/ranges';
import { countOf } from '../../core/words';
import { startProgress, tell, warn } from '../terminal';

interface ExportFlags {
  readonly format: string;
  readonly output: string;
  readonly size?: number;
  readonly range?: string;
  readonly block?: string[];
  readonly textFile?: string;
  readonly encoding?: string;
  readonly name?: string;
  readonly singleThread?: boolean;
}

function takesSize({ writing }: WritableFormat): boolean {
  return writing.options.some(({ id }) => id === 'size');
}

/** The formats' own flags that were given. A mistake in any flag is wrong usage. */
function checkFlags(command: Command, format: WritableFormat): RawOptions {
  const { range, encoding, textFile } = command.opts<ExportFlags>();
  const ids = new Set(
    writableFormats().flatMap(({ writing }) => writing.options.map(({ id }) => id)),
  );
  if (!takesSize(format)) ids.delete('size');
  const given = command.options
    .filter(
      (option) =>
        ids.has(option.long?.slice(2) ?? '') &&
        command.getOptionValueSource(option.attributeName()) === 'cli',
    )
    .map((option) => [
      option.long?.slice(2),
      option.negate || command.getOptionValue(option.attributeName()),
    ]);
  const options = Object.fromEntries(given) as RawOptions;
  try {
    resolveOptions(format, options);
    parseRanges(range ?? '');
    if (encoding !== undefined && textFile === undefined)
      throw new UserError('--encoding is that of --text-file, which is not given.');
  } catch (error) {
    command.error(`error: ${messageOf(error)}`);
  }
  return options;
}

export async function exportFont(sourcePath: string, command: Command): Promise<void> {
  const { output, size, range, block, textFile, encoding, name, ...flags } =
    command.opts<ExportFlags>();
  const format = writableFormat(flags.format);
  const options = checkFlags(command, format);
  const subset = { ranges: range, blocks: block, textFile, encoding };
  const { font, warnings, isRasterised } = await loadExportSource(sourcePath, format, size, {
    subset,
  });
  warnings.forEach(warn);
  if (size !== undefined && !isRasterised && !takesSize(format))
    warn(`--size is not used: ${format.label} holds this font at the size that it has.`);
  const settings = { subset, options, name };
  const progress = startProgress();
  const built = await buildExport(font, format, {
    ...settings,
    threadCount: flags.singleThread ? 1 : undefined,
    reportProgress: progress.report,
  })
    .catch((error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`Cannot export ${sourcePath}. ${error.message}`, { cause: error });
    })
    .finally(progress.end);
  built.warnings.forEach(warn);
  // Before anything is replaced, and so also for a pipe, which cannot be read back.
  const verdict = await verifyExport(font, format, built, settings);
  if (verdict.outcome === 'differs')
    throw new UserError(`${output} was not written. ${verdict.message}`);
  writeExport(built, format, output, [sourcePath, textFile ?? sourcePath]);
  const fileCount =
    format.writing.output === 'folder' ? `${countOf(built.files.length, 'file')}, ` : '';
  const compiled = built.compiledByteLength
    ? `; ${countOf(built.compiledByteLength, 'byte')} once compiled`
    : '';
  const byteCount = countOf(byteLengthOf(built), 'byte');
  tell(`Wrote ${output} (${fileCount}${byteCount}${compiled}). ${verdict.message}`);
}
