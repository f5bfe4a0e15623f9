// Laying out 1,000 characters in the bundled font, wrapped, with Noto Sans Mono behind it.
import { loadDefaultFonts } from '../backend/fonts/load';
import { loadProject } from '../backend/project/load';
import { BUNDLED_FONT_FOLDER } from '../backend/testing/data';
import { PixelFont } from '../core/font/pixel-font';
import { LayoutCache } from '../core/text/layout-cache';
import type { Span } from '../core/text/types';
import { typeset } from '../core/text/typeset';
import { medianMs, report } from './support/measure';

const stack = [
  new PixelFont((await loadProject(BUNDLED_FONT_FOLDER)).font),
  await loadDefaultFonts(),
];
const fonts = (): typeof stack => stack;
const options = { sizePx: 24, maxWidthPx: 600 };
const thousandOf = (sample: string): Span[] => [{ text: ''.padEnd(1000, sample) }];
const english = thousandOf(
  'The quick brown fox jumps over the lazy dog; 12 (or 345) more follow. ',
);
const mixed = thousandOf('Cafe\u0301 Ελλάδα שלום עולם (12) Привет السلام عليكم. ');
const cache = new LayoutCache();

const times = await medianMs(
  {
    english: () => typeset(english, fonts, options),
    mixed: () => typeset(mixed, fonts, options),
    cached: () => cache.typeset(english, fonts, options),
  },
  { warmUp: 100, timed: 300 },
);
report('1,000 characters of English', times.english, 'ms');
report('1,000 of five scripts, both directions', times.mixed, 'ms');
report('the English from the cache', times.cached, 'ms');
