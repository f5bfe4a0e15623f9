import type { Format } from '../entry';

export const cFormat: Format = {
  id: 'c',
  label: 'C header',
  purpose: 'For microcontrollers, with its own renderer.',
  extensions: ['.h'],
};
