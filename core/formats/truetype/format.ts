import type { Format, FormatOption, Reading } from '../entry';

const PIXEL_STYLE: FormatOption = {
  id: 'pixel-style',
  label: 'Pixel style',
  kind: 'choice',
  choices: ['square', 'smooth', 'dots'],
  default: 'square',
};

function readingOf(...signatures: string[]): Reading {
  return {
    recognises: (bytes) => signatures.includes(String.fromCharCode(...bytes.subarray(0, 4))),
    load: async () => (await import('./read/read')).readTrueType,
  };
}

export const ttfFormat: Format = {
  id: 'ttf',
  label: 'TrueType',
  purpose: 'For desktop programs.',
  extensions: ['.ttf', '.otf', '.otb', '.ttc'],
  reading: readingOf('\0\x01\0\0', 'true', 'OTTO', 'ttcf'),
  writing: {
    output: 'file',
    takes: 'pixels',
    options: [PIXEL_STYLE],
    load: async () => (await import('./writers')).ttfWriter,
  },
};

export const woff2Format: Format = {
  id: 'woff2',
  label: 'WOFF2',
  purpose: 'For web pages.',
  extensions: ['.woff2', '.woff'],
  reading: readingOf('wOF2', 'wOFF'),
  writing: {
    output: 'file',
    takes: 'pixels',
    options: [PIXEL_STYLE],
    load: async () => (await import('./writers')).woff2Writer,
  },
};
