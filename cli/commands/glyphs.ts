import path from 'node:path';
import { writeExportFiles } from '../../backend/export/write-files';
import type { FileWrite } from '../../backend/files';
import { earlierFaces, earlierIds } from '../../backend/map-glyphs/earlier';
import { type FoundFace, gatherFaces } from '../../backend/map-glyphs/faces';
import { type FontInput, scanForFonts } from '../../backend/map-glyphs/scan';
import { UserError } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { FAMILIES_FILE, INDEX_FILE, familiesText, indexText } from '../../core/formats/pbf/naming';
import { rangesOf, renderRange } from '../../core/formats/pbf/ranges';
import { loadAnyFont } from '../source';
import { isTerminal, startProgress, tell, warn } from '../terminal';

export interface GlyphsOptions {
  readonly outputDirectory: string;
  readonly tar?: boolean;
  readonly families: boolean;
  readonly index: boolean;
}

export async function recurse(paths: readonly string[], options: GlyphsOptions): Promise<void> {
  await convert(await scanForFonts(paths), options);
}

export async function merge(paths: readonly string[], options: GlyphsOptions): Promise<void> {
  await convert(
    paths.map((each) => ({ path: each })),
    options,
  );
}

async function openFont(fontPath: string): Promise<Font> {
  const { font, problems } = await loadAnyFont(fontPath);
  const errors = problems.filter(({ severity }) => severity === 'error');
  if (errors.length > 0)
    throw new UserError(errors.map(({ message }) => `${fontPath}: ${message}`).join('\n'));
  for (const { message } of problems) warn(`${fontPath}: ${message}`);
  return font;
}

function renderFiles(faces: readonly FoundFace[]): FileWrite[] {
  const progress = startProgress();
  const glyphCount = faces.reduce((sum, { codePoints }) => sum + codePoints.length, 0);
  const files: FileWrite[] = [];
  let doneCount = 0;
  for (const { face, sources, fonts, codePoints } of faces) {
    try {
      for (const range of rangesOf(codePoints)) {
        files.push({
          path: `${face.id}/${range.name}.pbf`,
          bytes: renderRange(face.id, fonts, range),
        });
        doneCount += range.codePoints.length;
        progress.report(doneCount / Math.max(1, glyphCount));
      }
    } catch (cause) {
      progress.end();
      if (!(cause instanceof UserError)) throw cause;
      throw new UserError(`Cannot render ${sources.join(', ')}. ${cause.message}`, { cause });
    }
  }
  progress.end();
  return files;
}

/** Fonts that the output folder already lists, and still holds, stay listed. */
async function listFaces(
  sources: readonly FoundFace[],
  options: GlyphsOptions,
): Promise<FileWrite[]> {
  const faces = sources.map(({ face }) => face);
  const ids = faces.map(({ id }) => id);
  const files: FileWrite[] = [];
  if (options.index) {
    const earlier = options.tar ? [] : await earlierIds(options.outputDirectory);
    files.push({ path: INDEX_FILE, bytes: Buffer.from(indexText([...ids, ...earlier])) });
  }
  if (options.families) {
    const earlier = options.tar ? [] : await earlierFaces(options.outputDirectory);
    const kept = earlier.filter(({ id }) => !ids.includes(id));
    files.push({ path: FAMILIES_FILE, bytes: Buffer.from(familiesText([...faces, ...kept])) });
  }
  return files;
}

/** Renders everything before it writes, so a bad font leaves no partial output. */
async function convert(inputs: readonly FontInput[], options: GlyphsOptions): Promise<void> {
  if (options.tar && isTerminal('stdout'))
    throw new UserError('A tar archive is not text. Send it to a file: --tar > glyphs.tar');
  const faces = await gatherFaces(inputs, openFont);
  const lists = await listFaces(faces, options);
  const files = [...renderFiles(faces), ...lists];
  if (options.tar) {
    await (await import('../../backend/map-glyphs/tar')).writeTar(files, process.stdout);
    return;
  }
  const folder = options.outputDirectory;
  writeExportFiles(files.map((file) => ({ ...file, path: path.join(folder, file.path) })));
  for (const { face, codePoints } of faces)
    tell(`${path.join(folder, face.id)}: ${codePoints.length} glyphs`);
}
