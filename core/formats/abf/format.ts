import type { Format } from '../entry';

export const abfFormat: Format = {
  id: 'abf',
  label: '.abf',
  purpose: 'For the Io kernel.',
  extensions: ['.abf'],
};
