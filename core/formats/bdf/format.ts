import type { Format } from '../entry';

export const bdfFormat: Format = {
  id: 'bdf',
  label: 'BDF',
  purpose: 'For X11, u8g2 and font converters.',
  extensions: ['.bdf'],
};
