// An export in three steps, the same for every format and caller: build, write, read back.
import path from 'node:path';
import type { Subset, Verdict } from '../../core/api/export';
import { UserError, messageOf } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { PixelFont } from '../../core/font/pixel-font';
import { type Mismatch, compareGlyphs } from '../../core/formats/compare';
import type { Format, Writing } from '../../core/formats/entry';
import { fileStemOf } from '../../core/formats/file-stem';
import { type RawOptions, resolveOptions } from '../../core/formats/options';
import type { RendersMapGlyphs } from '../../core/formats/pbf/write';
import { FORMATS } from '../../core/formats/table';
import type { CompressesBrotli } from '../../core/formats/truetype/write/woff2';
import type { Output, OutputFile, WriteJob, Writer } from '../../core/formats/writer';
import { listCodePoints } from '../../core/unicode/ranges';
import { countOf } from '../../core/words';
import { type FileWrite, readFile } from '../files';
import { decodePng, encodePng } from '../png';
import { bytesOverOlder } from './older-files';
import { openWeight } from './open-weight';
import { type FindRealPath, liesWithin, realPathFinder } from './real-paths';
import { writeExportFiles } from './write-files';

export type WritableFormat = Format & { readonly writing: Writing };

export interface ExportSettings {
  readonly subset?: Subset;
  readonly options?: RawOptions;
  /** In place of the font's own. */
  readonly name?: string;
  /** For a format that can use several. By default, as many as pay. */
  readonly threadCount?: number;
  readonly reportProgress?: (share: number) => void;
}

export interface BuiltExport extends Output {
  /** What the writer was asked for. */
  readonly codePoints: readonly number[];
  /** What the subset names and the font lacks. A warning lists them too. */
  readonly lacking: readonly number[];
}

export function writableFormats(): WritableFormat[] {
  return FORMATS.filter((format): format is WritableFormat => !!format.writing);
}

export function writableFormat(formatId: string): WritableFormat {
  const format = writableFormats().find(({ id }) => id === formatId);
  if (!format) throw new UserError(`There is no export format "${formatId}".`);
  return format;
}

export function createWriteJob<Source extends Font>(
  font: Source,
  format: Format,
  codePoints: readonly number[],
  { options = {}, name = font.style.familyName, threadCount, reportProgress }: ExportSettings,
): WriteJob<Source> & RendersMapGlyphs & CompressesBrotli {
  return {
    font,
    name,
    credits: font instanceof PixelFont ? font.info.credits : '',
    codePoints,
    fileStem: fileStemOf(name),
    options: resolveOptions(format, options),
    encodePng: (image) => encodePng(image),
    openWeight: (weight, sourcePath) => openWeight(font, weight, sourcePath),
    compressBrotli: async (...args) => (await import('./brotli')).compressBrotli(...args),
    async renderMapGlyphs(face) {
      const { renderFaces } = await import('../map-glyphs/render');
      return (await renderFaces([face], { threadCount, reportProgress }))[0];
    },
    reportProgress: reportProgress ?? (() => undefined),
  };
}

async function loadWriter({ writing, label }: WritableFormat, font: Font): Promise<Writer> {
  if (writing.takes === 'pixels' && !(font instanceof PixelFont))
    throw new UserError(`${label} holds pixels, so an outline font must be rasterised first.`);
  return (await writing.load()) as Writer;
}

/** Makes the files in memory. */
export async function buildExport(
  font: Font,
  format: WritableFormat,
  settings: ExportSettings = {},
): Promise<BuiltExport> {
  const available = font.codePoints();
  const { subset = {} } = settings;
  // Choosing needs the Unicode tables, which take a while to load.
  const { codePoints, lacking } = Object.values<unknown>(subset).some((part) => part !== undefined)
    ? await (await import('./subset')).selectCodePoints(available, subset)
    : { codePoints: available, lacking: [] };
  if (available.length === 0) throw new UserError('The font has no glyphs.');
  if (codePoints.length === 0) throw new UserError('The font has no glyph in the chosen subset.');
  const job = createWriteJob(font, format, codePoints, settings);
  const output = await (await loadWriter(format, font)).write(job);
  const lack = `The font lacks ${countOf(lacking.length, 'character')} of the subset: ${listCodePoints(lacking)}.`;
  const warnings = lacking.length > 0 ? [lack, ...output.warnings] : output.warnings;
  return { ...output, warnings, codePoints, lacking };
}

export function byteLengthOf({ files }: Output): number {
  return files.reduce((sum, { bytes }) => sum + bytes.length, 0);
}

/** Where one of an export's files goes, given the file or folder that the user named. */
function pathOfFile(
  { writing }: WritableFormat,
  outputPath: string,
  file: Pick<OutputFile, 'path'>,
  realPathOf: FindRealPath,
): string {
  if (writing.output === 'file') return outputPath;
  const filePath = path.join(outputPath, file.path);
  // The user agreed to the folder, not to wherever a link in it leads.
  if (!liesWithin(realPathOf(outputPath), realPathOf(filePath)))
    throw new UserError(`Cannot write ${filePath}: it leads out of ${outputPath}.`);
  return filePath;
}

/** Each file's place and bytes, given what lies there now. */
export function writesOf(
  { files }: Output,
  format: WritableFormat,
  outputPath: string,
  realPathOf = realPathFinder(),
): FileWrite[] {
  return files.map((file) => {
    const filePath = pathOfFile(format, outputPath, file, realPathOf);
    return { path: filePath, bytes: bytesOverOlder(format.id, file, filePath, outputPath) };
  });
}

/** All of the files or none. `sourcePaths` are never replaced, nor is any project's source file. */
export function writeExport(
  output: Output,
  format: WritableFormat,
  outputPath: string,
  sourcePaths?: readonly string[],
): void {
  const realPathOf = realPathFinder();
  writeExportFiles(writesOf(output, format, outputPath, realPathOf), sourcePaths, realPathOf);
}

/** The written files, as they now are on disk. */
export function readExport(
  { files }: Output,
  format: WritableFormat,
  outputPath: string,
): OutputFile[] {
  const realPathOf = realPathFinder();
  return files.map((file) => ({
    path: file.path,
    bytes: readFile(pathOfFile(format, outputPath, file, realPathOf)),
  }));
}

const MISMATCH_WORDS: Record<Mismatch['what'], string> = {
  missing: 'Missing',
  pixels: 'Other pixels',
  advance: 'Another advance',
  kerning: 'Other kerning after',
};

function describeMismatches(mismatches: readonly Mismatch[]): string {
  const sentences = Object.entries(MISMATCH_WORDS).flatMap(([kind, words]) => {
    const codePoints = mismatches
      .filter(({ what }) => what === kind)
      .map(({ codePoint }) => codePoint);
    return codePoints.length > 0 ? `${words}: ${listCodePoints(codePoints)}.` : [];
  });
  return [
    `Read back: ${countOf(mismatches.length, 'glyph differs', 'glyphs differ')}.`,
    ...sentences,
  ].join(' ');
}

/** Reads `built.files` with our own reader, and compares every glyph with the font's. */
export async function verifyExport(
  font: Font,
  format: WritableFormat,
  built: BuiltExport,
  settings: ExportSettings = {},
): Promise<Verdict> {
  if (!(font instanceof PixelFont))
    return {
      outcome: 'unchecked',
      message: 'Not read back: an outline font has no pixels to compare.',
    };
  const writer = await loadWriter(format, font);
  const job = createWriteJob(font, format, built.codePoints, settings);
  let read;
  try {
    read = await writer.readBack?.(built.files, job, decodePng);
  } catch (error) {
    return { outcome: 'differs', message: `It cannot be read back. ${messageOf(error)}` };
  }
  if (!read)
    return {
      outcome: 'unchecked',
      message: `Not read back: Inkgrid has no reader for this ${format.label} export.`,
    };
  const omitted = new Set(built.omitted);
  const held = built.codePoints.filter((codePoint) => !omitted.has(codePoint));
  const mismatches = compareGlyphs(font, held, read);
  if (mismatches.length > 0) return { outcome: 'differs', message: describeMismatches(mismatches) };
  const count =
    held.length === 1 ? 'its one glyph matches' : `all ${countOf(held.length, 'glyph')} match`;
  return { outcome: 'matches', message: `Read back: ${count}.` };
}
