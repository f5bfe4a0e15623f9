// Which of a picture's pixels are ink.
import { type Bitmap, type RgbaImage, INK, blankBitmap } from '../../bitmap';
import { ANY_INK } from './settings';

/** RRGGBBAA with the colour multiplied by its opacity, so that all transparent pixels are equal. */
export type PackedColor = number;

/** A pixel of a third colour, in a mask. */
export const OTHER_COLOR = 1;
/** A photograph has millions, and the counts of the later ones would decide nothing. */
const MAX_COUNTED_COLORS = 4096;
/** A rarer colour than this, among those that are not background, is a speck. */
const MIN_INK_SHARE = 0.05;
/** Colours closer than this are the same to the eye. */
const SAME_COLOR_DISTANCE = 12;

export function colorAt({ data }: RgbaImage, index: number): PackedColor {
  const alpha = data[index * 4 + 3];
  const share = alpha / 255;
  const [red, green, blue] = [
    data[index * 4] * share,
    data[index * 4 + 1] * share,
    data[index * 4 + 2] * share,
  ];
  return ((red << 24) | (green << 16) | (blue << 8) | alpha) >>> 0;
}

function distance(a: PackedColor, b: PackedColor): number {
  let sum = 0;
  for (let shift = 0; shift < 32; shift += 8)
    sum += (((a >>> shift) & 255) - ((b >>> shift) & 255)) ** 2;
  return Math.sqrt(sum);
}

/** Commonest first. */
export function countColors(
  image: RgbaImage,
  isCounted: (x: number, y: number) => boolean,
): [color: PackedColor, count: number][] {
  const counts = new Map<PackedColor, number>();
  for (let y = 0; y < image.height; y++) {
    for (let x = 0; x < image.width; x++) {
      if (!isCounted(x, y)) continue;
      const color = colorAt(image, y * image.width + x);
      const count = counts.get(color) ?? 0;
      if (count > 0 || counts.size < MAX_COUNTED_COLORS) counts.set(color, count + 1);
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

type ColorCounts = ReturnType<typeof countColors>;

/** Of the common colours, the one least like the background. */
export function guessInk([[background] = [0, 0], ...others]: ColorCounts): string {
  const total = others.reduce((sum, [, count]) => sum + count, 0);
  const ink = others
    .filter(([, count]) => count >= total * MIN_INK_SHARE)
    .sort(([a], [b]) => distance(b, background) - distance(a, background))
    .at(0)?.[0];
  if (ink === undefined || (ink & 255) < 255) return ANY_INK;
  return `#${(ink >>> 8).toString(16).padStart(6, '0')}`;
}

/** `INK`, `BACKGROUND` or `OTHER_COLOR` for each pixel. */
export function inkMask(
  image: RgbaImage,
  colors: ColorCounts,
  inkName: string,
  threshold: number,
): Bitmap {
  const ink = inkName === ANY_INK ? undefined : parseInt(`${inkName.slice(1)}ff`, 16);
  const background =
    colors.find(
      ([color]) => ink === undefined || distance(color, ink) > SAME_COLOR_DISTANCE,
    )?.[0] ?? 0;
  const contrast = ink === undefined ? 0 : distance(ink, background);
  const classify = (color: PackedColor): number => {
    if (distance(color, background) <= SAME_COLOR_DISTANCE) return 0;
    const isInk =
      ink === undefined
        ? (color & 255) >= 255 * threshold
        : distance(color, ink) <= contrast * (1 - threshold) + 1;
    return isInk ? INK : OTHER_COLOR;
  };
  const mask = blankBitmap(image);
  for (let index = 0, last = -1, value = 0; index < mask.data.length; index++) {
    const color = colorAt(image, index);
    if (color !== last) value = classify((last = color));
    mask.data[index] = value;
  }
  return mask;
}
