import path from 'node:path';
import { loadExportSource } from '../../backend/export/source';
import { writeExportFiles } from '../../backend/export/write-files';
import type { FileWrite } from '../../backend/files';
import { earlierFaces, earlierIds } from '../../backend/map-glyphs/earlier';
import { type FoundFace, gatherFaces } from '../../backend/map-glyphs/faces';
import { renderFaces } from '../../backend/map-glyphs/render';
import { type FontInput, scanForFonts } from '../../backend/map-glyphs/scan';
import { UserError } from '../../core/errors';
import type { Font } from '../../core/font/font';
import { FAMILIES_FILE, INDEX_FILE, familiesText, indexText } from '../../core/formats/pbf/naming';
import { isTerminal, startProgress, tell, warn } from '../terminal';

export interface GlyphsOptions {
  readonly outputDirectory: string;
  readonly tar?: boolean;
  readonly families: boolean;
  readonly index: boolean;
  readonly singleThread?: boolean;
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
  const { font, warnings } = await loadExportSource(fontPath).catch((cause: unknown) => {
    // A project's errors name its sheets, and there may be several projects.
    if (!(cause instanceof UserError) || cause.message.includes(fontPath)) throw cause;
    throw new UserError(
      cause.message.replace(/^/gm, () => `${fontPath}: `),
      { cause },
    );
  });
  for (const warning of warnings) warn(`${fontPath}: ${warning}`);
  return font;
}

async function renderFiles(
  found: readonly FoundFace[],
  { singleThread }: GlyphsOptions,
): Promise<FileWrite[]> {
  const faces = found.map(({ face, sources, fonts, codePoints }) => ({
    id: face.id,
    label: sources.join(', '),
    fonts,
    codePoints,
  }));
  const progress = startProgress();
  const rendered = await renderFaces(faces, {
    threadCount: singleThread ? 1 : undefined,
    reportProgress: progress.report,
  }).finally(progress.end);
  for (const [i, { warnings }] of rendered.entries())
    for (const warning of warnings) warn(`${faces[i].label}: ${warning}`);
  return rendered.flatMap(({ files }) => files);
}

/** Fonts that the output folder already lists, and still holds, stay listed. */
function listFaces(sources: readonly FoundFace[], options: GlyphsOptions): FileWrite[] {
  const faces = sources.map(({ face }) => face);
  const ids = faces.map(({ id }) => id);
  const files: FileWrite[] = [];
  if (options.index) {
    const earlier = options.tar ? [] : earlierIds(options.outputDirectory);
    files.push({ path: INDEX_FILE, bytes: Buffer.from(indexText([...ids, ...earlier])) });
  }
  if (options.families) {
    const earlier = options.tar ? [] : earlierFaces(options.outputDirectory);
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
  const lists = listFaces(faces, options);
  const files = [...(await renderFiles(faces, options)), ...lists];
  if (options.tar) {
    await (await import('../../backend/map-glyphs/tar')).writeTar(files, process.stdout);
    return;
  }
  const folder = options.outputDirectory;
  writeExportFiles(files.map((file) => ({ ...file, path: path.join(folder, file.path) })));
  for (const { face, codePoints } of faces)
    tell(`${path.join(folder, face.id)}: ${codePoints.length} glyphs`);
}
