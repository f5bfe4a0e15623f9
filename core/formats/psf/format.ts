import type { Format } from '../entry';
import { psfVersion } from './layout';

export const psfFormat: Format = {
  id: 'psf',
  label: 'PSF2',
  purpose: 'For the Linux console, boot loaders and kernels.',
  extensions: ['.psf', '.psfu'],
  reading: {
    recognises: (bytes) => psfVersion(bytes) !== undefined,
    load: async () => (await import('./read')).readPsf,
  },
  writing: {
    output: 'file',
    takes: 'pixels',
    options: [
      {
        id: 'slots',
        label: 'Glyph slots (the Linux console takes up to 512)',
        kind: 'choice',
        choices: ['up-to-512', '256', 'all'],
        default: 'up-to-512',
      },
    ],
    load: async () => (await import('./write')).psfWriter,
  },
};
