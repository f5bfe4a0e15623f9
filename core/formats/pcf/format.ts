import type { Format } from '../entry';

const MAGIC = [0x01, 0x66, 0x63, 0x70];

export const pcfFormat: Format = {
  id: 'pcf',
  label: 'PCF',
  purpose: 'The compiled fonts of X11.',
  extensions: ['.pcf'],
  reading: {
    recognises: (bytes) => MAGIC.every((byte, i) => bytes[i] === byte),
    load: async () => (await import('./read')).readPcf,
  },
};
