import path from 'node:path';
import { type RgbaImage, type Size, sameSize } from '../../core/bitmap';
import { FontDocument } from '../../core/document/document';
import type { FontJson } from '../../core/document/font-json';
import { type FontInfo, defaultInfo } from '../../core/document/info';
import { NO_SPACING, type Spacing } from '../../core/document/spacing';
import { UserError } from '../../core/errors';
import type { Problem } from '../../core/problems/problem';
import { decodeSheet } from '../../core/sheets/decode';
import { parseSheetFileName, resemblesSheetFileName } from '../../core/sheets/file-name';
import { detectMisreading } from '../../core/sheets/misreading';
import { type Sheet, cellCount } from '../../core/sheets/sheet';
import { MAX_CODE_POINT } from '../../core/unicode/code-point';
import { decodePng } from '../png';
import type { ProjectLocation } from './locate';
import { readSnapshot } from './snapshot';

/** The project's files as they were last read or written. A save writes only what differs. */
export interface StoredFiles {
  readonly location: ProjectLocation;
  readonly sheetBytes: ReadonlyMap<string, Uint8Array>;
  /** Files of removed and misread sheets. They hold more than their cells, which an undo brings back. */
  readonly earlierSheetBytes?: ReadonlyMap<string, Uint8Array>;
  readonly fontJson?: { readonly bytes: Uint8Array; readonly json: FontJson };
  readonly info: FontInfo;
  readonly spacing: Spacing;
}

export interface LoadedProject {
  readonly font: FontDocument;
  readonly stored: StoredFiles;
  /** Files that were not read, and why. An error here means that glyphs are missing. */
  readonly fileProblems: readonly Problem[];
}

/** A sheet that cannot be read is reported and left out; a font.json that cannot, throws. */
export async function loadProject(givenPath: string): Promise<LoadedProject> {
  const { location, fontJsonBytes, fileNames, sheetFiles } = await readSnapshot(givenPath);
  const { info, spacing, fontJson } = await loadInfo(location, fontJsonBytes);
  const sheets: Sheet[] = [];
  const sheetBytes = new Map<string, Uint8Array>();
  const earlierSheetBytes = new Map<string, Uint8Array>();
  const fileProblems: Problem[] = [];
  const { sheetFolder } = location;
  for (const fileName of fileNames) {
    const leaveUnread = (reason: string): void => {
      const message = `${fileName} is not read: ${reason}.`;
      fileProblems.push({ severity: 'warning', kind: 'unreadFile', message, fileName });
    };
    const firstCodePoint = parseSheetFileName(fileName);
    const bytes = sheetFiles.get(fileName);
    if (firstCodePoint === undefined || !bytes) {
      if (resemblesSheetFileName(fileName))
        leaveUnread('a sheet is named exactly like src_U+0000.png');
      continue;
    }
    if (firstCodePoint > MAX_CODE_POINT) {
      leaveUnread('it starts past U+10FFFF');
      continue;
    }
    try {
      const filePath = path.join(sheetFolder, fileName);
      if (bytes instanceof UserError) throw bytes;
      const sheet = readSheet(decodePng(bytes, filePath), fileName, firstCodePoint, info.cellSize);
      if (cellCount(sheet) === 0) {
        leaveUnread(`it is smaller than one ${info.cellSize.width}x${info.cellSize.height} cell`);
        continue;
      }
      sheets.push(sheet);
      sheetBytes.set(fileName, bytes);
      if (sheet.misreading) earlierSheetBytes.set(fileName, bytes);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      fileProblems.push({
        severity: 'error',
        kind: 'unreadableSheet',
        message: error.message,
        fileName,
      });
    }
  }
  return {
    font: new FontDocument({ info, sheets, spacing }),
    stored: { location, sheetBytes, earlierSheetBytes, fontJson, info, spacing },
    fileProblems,
  };
}

/** The file to draw a sheet over, so that what its cells do not hold is kept. */
export function originalBytes(
  stored: StoredFiles | undefined,
  sheet: Sheet,
): Uint8Array | undefined {
  if (!stored || !sameSize(stored.info.cellSize, sheet.cellSize)) return undefined;
  const current = stored.sheetBytes.get(sheet.fileName);
  const earlier = stored.earlierSheetBytes?.get(sheet.fileName);
  return sheet.misreading ? (earlier ?? current) : (current ?? earlier);
}

export function readSheet(
  image: RgbaImage,
  fileName: string,
  firstCodePoint: number,
  cellSize: Size,
): Sheet {
  const sheet = decodeSheet(image, fileName, firstCodePoint, cellSize);
  const misreading = detectMisreading(image, sheet);
  return misreading ? { ...sheet, misreading } : sheet;
}

async function loadInfo(
  { folder, fontJsonPath }: ProjectLocation,
  bytes: Uint8Array | undefined,
): Promise<Pick<StoredFiles, 'info' | 'spacing' | 'fontJson'>> {
  const defaultName = path.basename(folder);
  if (!bytes) return { info: defaultInfo(defaultName), spacing: NO_SPACING };
  // Loading the validator takes longer than compiling a bare folder of sheets.
  const { parseFontJson } = await import('../../core/document/font-json');
  const { info, spacing, json } = parseFontJson(bytes, fontJsonPath, defaultName);
  return { info, spacing, fontJson: { bytes, json } };
}
