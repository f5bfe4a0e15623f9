import type { Format } from '../entry';

export const ttfFormat: Format = {
  id: 'ttf',
  label: 'TrueType',
  purpose: 'For desktop programs.',
  extensions: ['.ttf', '.otf'],
};

export const woff2Format: Format = {
  id: 'woff2',
  label: 'WOFF2',
  purpose: 'For web pages.',
  extensions: ['.woff2', '.woff'],
};
