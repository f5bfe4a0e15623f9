// What the reader and the writer agree on.

/** In OS/2. A font with it states its size in pixels as its smallest readable size. */
export const VENDOR_ID = 'INKG';

/** The blocks of the right-to-left scripts, without the Arabic digits, which run left to right. */
const RIGHT_TO_LEFT_RANGES = [
  [0x590, 0x65f],
  [0x66d, 0x6ef],
  [0x6fa, 0x8ff],
  [0xfb1d, 0xfdff],
  [0xfe70, 0xfefc],
  [0x10800, 0x10fff],
  [0x1e800, 0x1efff],
];

/** Our pairs are as seen, and those of GPOS are in reading order. */
export function isRightToLeftPair(a: number, b: number): boolean {
  return RIGHT_TO_LEFT_RANGES.some(
    ([first, last]) => (a >= first && a <= last) || (b >= first && b <= last),
  );
}

/** Rasterisers count in 64ths of a pixel, so scaling to a whole multiple rounds nothing. */
export const UNITS_PER_PX = 64;

/** In glyf. With a short step, `same` says that it is positive. */
export const POINT_FLAGS = { onCurve: 1, shortX: 2, shortY: 4, repeats: 8, sameX: 16, sameY: 32 };

/** Browsers refuse a WOFF2 that unpacks to more than this many times its size. Unifont's is 8. */
export const MAX_WOFF2_RATIO = 100;
