import { resemblesSheetFileName } from '../sheets/file-name';

const MAX_STEM_CHARACTERS = 48;
/** Devices on Windows, whatever follows the dot, and the stems of a project's own JSON files. */
const RESERVED = /^(?:(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|(?:font|exports)$)/i;

/** A font's name as a file name that every system accepts and no project's source file has. */
export function fileStemOf(fontName: string): string {
  const safe = [...fontName.replace(/[\p{C}<>:"/\\|?*&#%\s]+/gu, '-')];
  const stem =
    safe
      .slice(0, MAX_STEM_CHARACTERS)
      .join('')
      .replace(/^[-.]+|[-.]+$/g, '') || 'untitled';
  return RESERVED.test(stem) || resemblesSheetFileName(`${stem}.png`) ? `_${stem}` : stem;
}
