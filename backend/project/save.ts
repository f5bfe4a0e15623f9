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
import { attempt, statOf } from '../files';
import { decodePng, encodePng } from '../png';
import { type FileChange, checkUnchanged, commitChanges } from './commit';
import { flushFolders } from '../flush';
import { type StoredFiles, originalBytes } from './load';
import { findSheetFolder, locationOf } from './locate';
import { tidyInterruptedSaves } from './save-lock';

/** The sheet as a PNG file: the very bytes of `original` if they still say the same. */
function sheetFileBytes(sheet: Sheet, original: Uint8Array | undefined): Uint8Array {
  const originalImage = original && decodePng(original, sheet.fileName);
  const image = encodeSheet(sheet, originalImage);
  return original && image === originalImage ? original : encodePng(image, original);
}

/** What the project's files should hold now. Sheets outside `editedFileNames` are not looked at. */
export function planFiles(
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

/** Writes come before removals, so that the folder never stops looking like a project. */
function listChanges(stored: StoredFiles | undefined, planned: StoredFiles): FileChange[] {
  const [old, next] = [stored && bytesByPath(stored), bytesByPath(planned)];
  return [...new Set([...next.keys(), ...(old?.keys() ?? [])])]
    .map((filePath) => ({ path: filePath, before: old?.get(filePath), after: next.get(filePath) }))
    .filter(({ path: filePath, before, after }) => {
      const isSame = before && after && (before === after || sameBytes(before, after));
      return !isSame || !statOf(filePath);
    });
}

/**
 * All or nothing. A folder that has gone is an error: it may have been moved, or its disk unplugged.
 * `checkFolder` may throw to refuse. No other Inkgrid can save between it and the writing.
 */
export function saveProject(
  font: FontDocument,
  known: StoredFiles,
  editedFileNames: ReadonlySet<string>,
  checkFolder?: () => void,
): StoredFiles {
  const { sheetFolder } = known.location;
  // One that has gone from above src comes back beside the sheets, where a crash can be undone.
  const isFontJsonGone = known.fontJson && !statOf(known.location.fontJsonPath);
  const stored = isFontJsonGone ? { ...known, location: locationOf(sheetFolder) } : known;
  const planned = planFiles(font, stored, editedFileNames, stored.location);
  if (listChanges(stored, planned).length === 0) {
    checkFolder?.();
    return planned;
  }
  if (!fs.existsSync(sheetFolder)) {
    throw new UserError(
      `Cannot save into ${sheetFolder}: the folder has been moved or deleted, or its disk is gone.`,
    );
  }
  commitChanges(sheetFolder, () => {
    checkFolder?.();
    // One that has appeared in another letter case, or above src, must not be hidden by ours.
    const foundPath = locationOf(sheetFolder).fontJsonPath;
    if (foundPath !== stored.location.fontJsonPath) checkUnchanged(foundPath, undefined);
    return listChanges(stored, planned);
  });
  return planned;
}

/** The folders from `innermost` up to `outermost`, which holds it or is it. */
function foldersUpTo(innermost: string, outermost: string): string[] {
  const parent = path.dirname(innermost);
  const isLast = path.relative(outermost, innermost) === '' || parent === innermost;
  return isLast ? [innermost] : [innermost, ...foldersUpTo(parent, outermost)];
}

/** Saves into a folder that holds no font yet, making it if need be. */
export function saveProjectAs(
  font: FontDocument,
  folder: string,
  origin?: StoredFiles,
  editedFileNames: ReadonlySet<string> = new Set(),
): StoredFiles {
  const absolute = path.resolve(folder);
  const checkVacant = (): void => {
    if (!findSheetFolder(absolute)) return;
    throw new UserError(
      `Cannot save into ${folder}: it already holds a font. Choose a new or empty folder.`,
    );
  };
  tidyInterruptedSaves(absolute);
  checkVacant();
  const planned = planFiles(font, origin, editedFileNames, locationOf(absolute));
  const firstMade = attempt('make the folder', folder, () =>
    fs.mkdirSync(absolute, { recursive: true }),
  );
  const made = firstMade ? foldersUpTo(absolute, firstMade) : [];
  try {
    commitChanges(absolute, () => {
      checkVacant();
      flushFolders(made.map((each) => path.dirname(each)));
      return listChanges(undefined, planned);
    });
  } catch (error) {
    try {
      for (const each of made) fs.rmdirSync(each);
    } catch {
      // Not empty: another program has put something there.
    }
    throw error;
  }
  return planned;
}
