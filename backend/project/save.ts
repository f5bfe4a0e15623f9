import fs from 'node:fs';
import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { sameBytes, sameSize } from '../../core/bitmap';
import type { FontDocument } from '../../core/document/document';
import { serializeFontJson, toFontJson } from '../../core/document/font-json';
import { defaultInfo } from '../../core/document/info';
import { NO_SPACING } from '../../core/document/spacing';
import { UserError } from '../../core/errors';
import { encodeSheet } from '../../core/sheets/encode';
import type { Sheet } from '../../core/sheets/sheet';
import { type FileWrite, attempt, readFile, statOf, writeFilesAtomically } from '../files';
import { decodePng, encodePng } from '../png';
import { type StoredFiles, originalBytes } from './load';
import { findSheetFolder, locationOf } from './locate';

/** The sheet as a PNG file: the very bytes of `original` if they still say the same. */
function sheetFileBytes(sheet: Sheet, original: Uint8Array | undefined): Uint8Array {
  const originalImage = original && decodePng(original, sheet.fileName);
  const image = encodeSheet(sheet, originalImage);
  return original && image === originalImage ? original : encodePng(image, original);
}

/** What the project's files should hold now. Sheets outside `editedFileNames` are not looked at. */
function planFiles(
  font: FontDocument,
  origin: StoredFiles | undefined,
  editedFileNames: ReadonlySet<string>,
  location: StoredFiles['location'],
): StoredFiles {
  const { info } = font;
  const spacing = structuredClone(font.spacing);
  const sheetBytes = new Map<string, Uint8Array>();
  const originals = origin && sameSize(origin.info.cellSize, info.cellSize) ? origin : undefined;
  const earlierSheetBytes = new Map(originals?.earlierSheetBytes);
  for (const [fileName, bytes] of originals?.sheetBytes ?? []) {
    if (!font.sheet(fileName)) earlierSheetBytes.set(fileName, bytes);
  }
  for (const sheet of font.sheets) {
    const original = originalBytes(originals, sheet);
    const isUntouched = original && !editedFileNames.has(sheet.fileName);
    const bytes = isUntouched ? original : sheetFileBytes(sheet, original);
    sheetBytes.set(sheet.fileName, bytes);
    if (sheet.misreading) earlierSheetBytes.set(sheet.fileName, bytes);
  }
  const defaults = defaultInfo(path.basename(location.folder));
  let fontJson = origin?.fontJson;
  const isUpToDate = fontJson
    ? isDeepStrictEqual([info, spacing], [origin?.info, origin?.spacing]) &&
      (fontJson.json.name ?? defaults.name) === info.name
    : // Without sheets, font.json is what makes the folder a project.
      isDeepStrictEqual([info, spacing], [defaults, NO_SPACING]) && sheetBytes.size > 0;
  if (!isUpToDate) {
    const json = toFontJson(info, spacing, fontJson?.json);
    fontJson = { json, bytes: serializeFontJson(json) };
  }
  return { location, sheetBytes, earlierSheetBytes, fontJson, info, spacing };
}

function bytesByPath({ location, sheetBytes, fontJson }: StoredFiles): Map<string, Uint8Array> {
  const files = new Map(
    [...sheetBytes].map(([name, bytes]) => [path.join(location.sheetFolder, name), bytes]),
  );
  return fontJson ? files.set(location.fontJsonPath, fontJson.bytes) : files;
}

/** Refuses to replace a file that we did not read, or that has changed since. */
function checkUnchanged(filePath: string, expected: Uint8Array | undefined): void {
  if (!statOf(filePath) || (expected && sameBytes(readFile(filePath), expected))) return;
  const cause = expected
    ? 'another program has changed it'
    : 'it holds something that Inkgrid has not read';
  throw new UserError(
    `Cannot save ${filePath}: ${cause}. Nothing was written; Save As keeps both versions.`,
  );
}

function writeDifference(before: Map<string, Uint8Array>, after: Map<string, Uint8Array>): void {
  const writes: FileWrite[] = [...after]
    .filter(([filePath, bytes]) => before.get(filePath) !== bytes || !statOf(filePath))
    .map(([filePath, bytes]) => ({ path: filePath, bytes }));
  const removals = [...before.keys()].filter((filePath) => !after.has(filePath));
  for (const filePath of [...writes.map((write) => write.path), ...removals]) {
    checkUnchanged(filePath, before.get(filePath));
  }
  try {
    writeFilesAtomically(writes);
    for (const filePath of removals)
      attempt('remove', filePath, () => fs.rmSync(filePath, { force: true }));
  } catch (error) {
    for (const { path: filePath } of writes) restore(filePath, before.get(filePath));
    for (const filePath of removals) restore(filePath, before.get(filePath));
    throw error;
  }
}

/** Takes back one file of a save that failed halfway, which the next save would take for another program's. */
function restore(filePath: string, bytes: Uint8Array | undefined): void {
  try {
    if (!bytes) fs.rmSync(filePath, { force: true });
    else if (!statOf(filePath) || !sameBytes(readFile(filePath), bytes))
      writeFilesAtomically([{ path: filePath, bytes }]);
  } catch {
    // The file is whole either way, and the first failure is the one to report.
  }
}

export function saveProject(
  font: FontDocument,
  stored: StoredFiles,
  editedFileNames: ReadonlySet<string>,
): StoredFiles {
  const planned = planFiles(font, stored, editedFileNames, stored.location);
  // The folder may have been moved or deleted while the font was open.
  const { sheetFolder } = stored.location;
  attempt('make the folder', sheetFolder, () => fs.mkdirSync(sheetFolder, { recursive: true }));
  writeDifference(bytesByPath(stored), bytesByPath(planned));
  return planned;
}

/** Saves into a folder that holds no font yet, making it if need be. */
export function saveProjectAs(
  font: FontDocument,
  folder: string,
  origin?: StoredFiles,
  editedFileNames: ReadonlySet<string> = new Set(),
): StoredFiles {
  const absolute = path.resolve(folder);
  if (findSheetFolder(absolute)) {
    throw new UserError(
      `Cannot save into ${folder}: it already holds a font. Choose a new or empty folder.`,
    );
  }
  const planned = planFiles(font, origin, editedFileNames, locationOf(absolute));
  const firstMade = attempt('make the folder', folder, () =>
    fs.mkdirSync(absolute, { recursive: true }),
  );
  try {
    writeDifference(new Map(), bytesByPath(planned));
  } catch (error) {
    if (firstMade) fs.rmSync(firstMade, { recursive: true, force: true });
    throw error;
  }
  return planned;
}
