import { abfFormat } from './abf/format';
import { bdfFormat } from './bdf/format';
import { bmfontFormat, msdfFormat, sdfFormat } from './bmfont/format';
import { cFormat } from './c/format';
import type { Format } from './entry';
import { gfxFormat } from './gfx/format';
import { hexFormat } from './hex/format';
import { pbfFormat } from './pbf/format';
import { pcfFormat } from './pcf/format';
import { psfFormat } from './psf/format';
import { rustFormat } from './rust/format';
import { ttfFormat, woff2Format } from './truetype/format';

/** Feeds the File menu, the dialogs and the command line. */
export const FORMATS: readonly Format[] = [
  abfFormat,
  ttfFormat,
  woff2Format,
  bdfFormat,
  pcfFormat,
  psfFormat,
  hexFormat,
  bmfontFormat,
  sdfFormat,
  msdfFormat,
  pbfFormat,
  gfxFormat,
  cFormat,
  rustFormat,
];
