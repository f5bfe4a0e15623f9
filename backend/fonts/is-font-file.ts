import path from 'node:path';
import { resemblesSheetFileName } from '../../core/sheets/file-name';
import { statOf } from '../files';
import { FONT_JSON } from '../project/locate';

/** Whether a path names a file that does not stand for a project. */
export function isFontFile(givenPath: string): boolean {
  const name = path.basename(givenPath);
  return !!statOf(givenPath)?.isFile() && name.toLowerCase() !== FONT_JSON && !resemblesSheetFileName(name);
}
