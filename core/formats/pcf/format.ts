import type { Format } from '../entry';

export const pcfFormat: Format = {
  id: 'pcf',
  label: 'PCF',
  purpose: 'The compiled fonts of X11.',
  extensions: ['.pcf'],
};
