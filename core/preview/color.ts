/** 0xRRGGBBAA, not premultiplied. */
export type Rgba = number;

export const COLOR_PATTERN = /^#([\da-f]{6}|[\da-f]{8})$/i;

/** From `#rrggbb` or `#rrggbbaa`. */
export function parseColor(color: string): Rgba {
  return parseInt(color.slice(1).padEnd(8, 'f'), 16);
}

export function formatColor(color: Rgba): string {
  return `#${color.toString(16).padStart(8, '0')}`;
}

/** Red, green, blue and alpha, from 0 to 255. */
export function channelsOf(color: Rgba): [number, number, number, number] {
  return [color >>> 24, (color >>> 16) & 255, (color >>> 8) & 255, color & 255];
}

export function isLight(color: Rgba): boolean {
  const [red, green, blue] = channelsOf(color);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 140;
}
