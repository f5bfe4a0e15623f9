import type { Format } from '../entry';

export const psfFormat: Format = {
  id: 'psf',
  label: 'PSF2',
  purpose: 'For the Linux console.',
  extensions: ['.psf', '.psfu'],
};
