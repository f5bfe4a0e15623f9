import type { Format } from '../entry';

export const rustFormat: Format = {
  id: 'rust',
  label: 'Rust crate',
  purpose: 'For kernels and other no_std programs.',
  extensions: ['.rs'],
};
