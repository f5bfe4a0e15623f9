import type { Handlers } from '../../core/api/call';
import type { fontCalls } from '../../core/api/fonts';
import type { Font } from '../../core/font/font';
import { referenceGlyph } from '../../core/font/reference';
import { statOf } from '../files';
import { loadFontFile } from '../fonts/font-file';

export function fontHandlers(): Handlers<typeof fontCalls> {
  /** Read again once the file changes. A failure is not kept, so that a mended file is seen. */
  let last: { stamp: string; font: Font } | undefined;
  return {
    async referenceLetter({ path, codePoint }) {
      const stats = statOf(path);
      const stamp = JSON.stringify([path, stats?.mtimeMs, stats?.size]);
      const font = last?.stamp === stamp ? last.font : await loadFontFile(path);
      last = { stamp, font };
      return referenceGlyph(font, codePoint);
    },
  };
}
