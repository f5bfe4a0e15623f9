import type { Format } from '../entry';

export const gfxFormat: Format = {
  id: 'gfx',
  label: 'Adafruit GFX',
  purpose: 'For microcontroller displays.',
  extensions: ['.h'],
};
