import type { Format } from '../entry';

export const gfxFormat: Format = {
  id: 'gfx',
  label: 'Adafruit GFX',
  purpose: 'For Arduino and other microcontroller displays.',
  extensions: ['.h'],
  writing: {
    output: 'file',
    takes: 'pixels',
    options: [
      { id: 'code-page', label: 'Code page (latin1 if empty; cp1251, unicode…)', kind: 'text' },
    ],
    load: async () => (await import('./write')).gfxWriter,
  },
};
