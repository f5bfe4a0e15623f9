import type { Format } from '../entry';

export const GLYPH_KINDS = ['mono', 'gray', 'sdf'] as const;
export type GlyphKind = (typeof GLYPH_KINDS)[number];

export const cFormat: Format = {
  id: 'c',
  label: 'C header',
  purpose: 'For microcontrollers, with its own renderer.',
  extensions: ['.h'],
  writing: {
    output: 'file',
    takes: 'any',
    options: [
      {
        id: 'glyphs',
        label: 'Glyphs (1-bit, anti-aliased or scalable)',
        kind: 'choice',
        choices: GLYPH_KINDS,
        default: 'mono',
      },
      { id: 'size', label: 'Size in pixels', kind: 'number', min: 4, max: 256, isWhole: false },
      {
        id: 'padding',
        label: 'SDF padding in pixels',
        kind: 'number',
        min: 0,
        max: 64,
        isWhole: true,
      },
      {
        id: 'spread',
        label: 'SDF spread in pixels, either side of the edge',
        kind: 'number',
        min: 0.25,
        max: 64,
        isWhole: false,
      },
    ],
    load: async () => (await import('./write')).cWriter,
  },
};
