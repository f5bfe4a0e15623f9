import type { Format } from '../entry';

/** With 20, since programs written for noto-sans-mono-bitmap may ask for it. */
export const DEFAULT_HEIGHTS = '14,16,20,24,32,64';

export const rustFormat: Format = {
  id: 'rust',
  label: 'Rust crate',
  purpose: 'For kernels and other no_std programs.',
  extensions: ['.rs'],
  writing: {
    output: 'folder',
    takes: 'any',
    options: [
      { id: 'heights', label: 'Heights in pixels, such as 12,24', kind: 'text' },
      { id: 'light-font', label: 'Light font', kind: 'text' },
      { id: 'bold-font', label: 'Bold font', kind: 'text' },
      { id: 'fit-widest', label: 'Boxes fit the widest glyph, not just ASCII', kind: 'switch' },
    ],
    load: async () => (await import('./write')).rustWriter,
  },
};
