import { BACKGROUND, INK } from '../bitmap';
import type { Marker } from './sheet';

export type Rgb = readonly [red: number, green: number, blue: number];

const BACKGROUND_MAX = 4;
const INK_MIN = 251;

/** What lies behind the ink of a cell with each marker. */
export const BACKGROUND_COLORS: Record<Marker, Rgb> = {
  none: [0, 0, 0],
  red: [255, 0, 0],
  green: [0, 255, 0],
  blue: [0, 0, 255],
};

/**
 * A cell full of ink has no background to colour. Its first pixel takes one of these tints,
 * which reads back as both ink and marker, and which any other compiler skips too.
 */
export const FULL_CELL_TINTS: Record<Exclude<Marker, 'none'>, Rgb> = {
  red: [255, 192, 192],
  green: [192, 255, 192],
  blue: [192, 192, 255],
};

/** The tint, with any darkness of a stray pixel held in its two weaker channels, four bits each. */
export function tintPixel(pixel: number, marker: keyof typeof FULL_CELL_TINTS): number[] {
  const nibbles = [(INK - pixel) >> 4, (INK - pixel) & 15];
  return FULL_CELL_TINTS[marker].map((level) =>
    level === 255 ? level : level - (nibbles.shift() ?? 0),
  );
}

/** The inverse of `tintPixel`, or undefined if the colour is no such tint. */
export function untintPixel(
  color: Uint8Array,
  marker: keyof typeof FULL_CELL_TINTS,
): number | undefined {
  const [high, low] = FULL_CELL_TINTS[marker].flatMap((level, i) =>
    level === 255 ? [] : level - color[i],
  );
  const pixel = (INK - high * 16 - low) & 0xff;
  return tintPixel(pixel, marker).every((level, i) => level === color[i]) ? pixel : undefined;
}

/** `BACKGROUND`, `INK`, or for any other colour its brightness, kept clear of both. */
export function readPixel(rgba: Uint8Array, offset: number): number {
  const red = rgba[offset];
  const green = rgba[offset + 1];
  const blue = rgba[offset + 2];
  if (red <= BACKGROUND_MAX && green <= BACKGROUND_MAX && blue <= BACKGROUND_MAX) return BACKGROUND;
  if (rgba[offset + 3] === 0) return BACKGROUND;
  if (red >= INK_MIN && green >= INK_MIN && blue >= INK_MIN) return INK;
  const brightness = (77 * red + 150 * green + 29 * blue) >> 8;
  return Math.min(INK_MIN - 1, Math.max(BACKGROUND_MAX + 1, brightness));
}

/**
 * The marker that a colour stands for, by hue, so that the reds, greens and blues of paint
 * programs' palettes all count. Greys, yellows, cyans and magentas are no marker.
 */
export function markerOfColor(red: number, green: number, blue: number): Marker {
  const max = Math.max(red, green, blue);
  const chroma = max - Math.min(red, green, blue);
  if (chroma < 48) return 'none';
  if (max === red) return Math.abs(green - blue) / chroma <= 0.42 ? 'red' : 'none';
  if (max === green) return Math.abs(blue - red) / chroma <= 0.8 ? 'green' : 'none';
  const towardsMagenta = (red - green) / chroma;
  return towardsMagenta >= -0.85 && towardsMagenta <= 0.42 ? 'blue' : 'none';
}
