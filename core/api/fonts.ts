import { z } from 'zod';
import { codePointSchema } from '../document/schemas';
import type { ReferenceGlyph } from '../font/reference';
import { pathSchema, returns } from './call';

export const fontCalls = {
  /** A glyph of any font file, to trace over. Null if the font lacks it. */
  referenceLetter: returns<ReferenceGlyph | null>().given(
    z.object({ path: pathSchema, codePoint: codePointSchema }),
  ),
};
