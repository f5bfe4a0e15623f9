import { detectUnicodeEncoding } from '../../unicode/decode-text';
import type { Format } from '../entry';

/** Room for a licence in comments above the first glyph. */
const SAMPLE_BYTES = 65536;

export const hexFormat: Format = {
  id: 'hex',
  label: 'Unifont hex',
  purpose: 'For GNU Unifont’s tools and other users of 16-row fonts.',
  extensions: ['.hex'],
  reading: {
    recognises(bytes) {
      const sample = bytes.subarray(0, SAMPLE_BYTES);
      const text = new TextDecoder(detectUnicodeEncoding(sample)).decode(sample);
      return /^[ \t]*[0-9a-f]{2,8}[ \t]*:[ \t]*[0-9a-f]{16}/im.test(text);
    },
    load: async () => (await import('./read')).readHex,
  },
  writing: {
    output: 'file',
    takes: 'pixels',
    options: [],
    load: async () => (await import('./write')).hexWriter,
  },
};
