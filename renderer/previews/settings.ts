import { createPreferences } from '../state/preferences';

/** In CSS pixels. */
export const MIN_SIZE_PX = 4;
export const MAX_SIZE_PX = 128;

export const DEFAULT_SAMPLE = [
  'The quick brown fox jumps over the lazy dog.',
  'SPHINX OF BLACK QUARTZ, JUDGE MY VOW!',
  '0123456789 (@#&?)',
].join('\n');

export const usePreviewSettings = createPreferences('previews', {
  text: DEFAULT_SAMPLE,
  // Not a multiple of a common cell height, so that the three previews differ at first sight.
  sizePx: 21,
  showsField: false,
});
