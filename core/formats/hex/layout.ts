// Unifont's hex, as unifont(5) describes it: a line for each glyph, "code point:rows", both in
// hexadecimal. The number of digits gives the width.

export const HEX_ROWS = 16;
/** By convention only: the file has no metrics. */
export const HEX_ASCENT = 14;
export const HEX_WIDTH_STEP_PX = 8;
export const HEX_MAX_WIDTH_PX = 32;
