import type { Format } from '../entry';

export const pbfFormat: Format = {
  id: 'pbf',
  label: 'Map glyphs',
  purpose: 'For MapLibre and Mapbox GL.',
  extensions: ['.pbf'],
  writing: {
    output: 'folder',
    options: [],
    takes: 'any',
    load: async () => (await import('./write')).pbfWriter,
  },
};
