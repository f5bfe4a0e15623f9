import type { Handlers } from '../../core/api/call';
import type { unicodeCalls } from '../../core/api/unicode';

export function unicodeHandlers(): Handlers<typeof unicodeCalls> {
  return {
    async characterName({ codePoint }) {
      // Two megabytes of names, kept out of start-up.
      const { unicodeName } = await import('unicode-name');
      return unicodeName(codePoint) ?? '';
    },
  };
}
