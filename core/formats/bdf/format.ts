import { detectUnicodeEncoding } from '../../unicode/decode-text';
import type { Format } from '../entry';

/** Room for the comments, often a whole licence, that some files put before their first line. */
const HEAD_BYTES = 16384;

export const bdfFormat: Format = {
  id: 'bdf',
  label: 'BDF',
  purpose: 'For X11, u8g2 and font converters.',
  extensions: ['.bdf'],
  reading: {
    recognises(bytes) {
      const head = bytes.subarray(0, HEAD_BYTES);
      const text = new TextDecoder(detectUnicodeEncoding(head.subarray(0, 16))).decode(head);
      const lines = text.split(/[\r\n]+/).map((line) => line.trim());
      const first = lines.find((line) => !/^($|COMMENT|#)/i.test(line));
      return /^STARTFONT\b/i.test(first ?? '');
    },
    load: async () => (await import('./read')).readBdf,
  },
  writing: {
    output: 'file',
    options: [],
    takes: 'pixels',
    load: async () => (await import('./write')).bdfWriter,
  },
};
