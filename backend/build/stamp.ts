import fs from 'node:fs';
import path from 'node:path';
import { resemblesSheetFileName } from '../../core/sheets/file-name';
import { statOf } from '../files';
import { isFontFile } from '../fonts/is-font-file';
import { FONT_JSON, locateProject } from '../project/locate';

/** A project stands for its sheets and font.json alone, so that outputs may lie among them. */
function filesOf(inputPath: string): string[] {
  if (isFontFile(inputPath)) return [inputPath];
  try {
    const { sheetFolder, fontJsonPath } = locateProject(inputPath);
    const names = fs.readdirSync(sheetFolder).filter(resemblesSheetFileName).sort();
    return [fontJsonPath, ...names.map((name) => path.join(sheetFolder, name))];
  } catch {
    return [path.join(inputPath, FONT_JSON)];
  }
}

/** Changes whenever the file or project does, also when it is replaced, appears or goes. */
export function stampOf(inputPath: string): string {
  const stamps = filesOf(inputPath).map((filePath) => {
    const stats = statOf(filePath);
    return [filePath, stats?.ino, stats?.size, stats?.mtimeMs, stats?.ctimeMs];
  });
  return JSON.stringify([!!statOf(inputPath), stamps]);
}
