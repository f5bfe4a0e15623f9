import type { Format } from '../entry';

/** It has no signature, but few other files start with a zero, a padded name and a code point. */
function recognises(bytes: Uint8Array): boolean {
  if (bytes.length < 16) return false;
  const header = String.fromCharCode(...bytes.subarray(0, 16));
  const startsWithCodePoint = bytes.length < 20 || (bytes[18] <= 0x10 && bytes[19] === 0);
  return /^\0[ -~]*\0+$/.test(header) && startsWithCodePoint;
}

export const abfFormat: Format = {
  id: 'abf',
  label: '.abf',
  purpose: 'Plain 6×12 bitmaps, 16 bytes a glyph, for the Io kernel.',
  extensions: ['.abf'],
  reading: { recognises, load: async () => (await import('./codec')).abfReader },
  writing: {
    output: 'file',
    options: [],
    takes: 'pixels',
    load: async () => (await import('./codec')).abfWriter,
  },
};
