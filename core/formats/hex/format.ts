import type { Format } from '../entry';

export const hexFormat: Format = {
  id: 'hex',
  label: 'Unifont hex',
  purpose: 'For fonts of 16 rows.',
  extensions: ['.hex'],
};
