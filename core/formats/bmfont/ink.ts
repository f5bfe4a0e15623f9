// Finds where a page keeps its glyphs. A descriptor's word on channels is often wrong, so only
// what a picture cannot show is taken from it.
import type { RgbaImage } from '../../bitmap';
import { ALL_CHANNELS, type CharRecord } from './descriptor';

export interface PageHints {
  /** Each glyph has one channel to itself. */
  readonly isPacked: boolean;
  /** The lower half of alpha, or of a packed channel, is an outline and the upper half the glyph. */
  readonly encodesOutline: boolean;
  readonly isField: boolean;
  readonly hasPadding: boolean;
}

export interface Ink {
  /** From 0 to 255, for the texel whose red byte is at `at`. */
  valueAt(at: number, chnl: number): number;
  readonly isField?: boolean;
  readonly warning?: string;
}

const ALPHA = 3;
const OFFSET_BY_CHNL: Partial<Record<number, number>> = { 4: 0, 2: 1, 1: 2, 8: ALPHA };

export function findInk(image: RgbaImage, chars: readonly CharRecord[], hints: PageHints): Ink {
  const { data } = image;
  const decode = (value: number): number =>
    hints.encodesOutline ? Math.max(0, 2 * value - 255) : value;
  if (hints.isPacked && chars.some(({ chnl }) => chnl > 0 && chnl < ALL_CHANNELS)) {
    return {
      isField: hints.isField,
      valueAt: (at, chnl) => decode(data[at + (OFFSET_BY_CHNL[chnl] ?? ALPHA)]),
    };
  }

  const brightnessAt = (at: number): number => Math.max(data[at], data[at + 1], data[at + 2]);
  const dimmestAt = (at: number): number => Math.min(data[at], data[at + 1], data[at + 2]);
  const medianAt = (at: number): number =>
    data[at] + data[at + 1] + data[at + 2] - brightnessAt(at) - dimmestAt(at);
  const inGlyph = glyphMask(image, chars);
  let isOpaque = true;
  let [darkest, brightest] = [255, 0];
  /** Texels of a strong colour, by their weakest channel. */
  const hues = [0, 0, 0];
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + ALPHA] < 255) isOpaque = false;
    if (!inGlyph[at / 4] || data[at + ALPHA] < 128) continue;
    const [brightness, dimmest] = [brightnessAt(at), dimmestAt(at)];
    darkest = Math.min(darkest, brightness);
    brightest = Math.max(brightest, brightness);
    if (brightness - dimmest > 32)
      hues[data[at] === dimmest ? 0 : data[at + 1] === dimmest ? 1 : 2]++;
  }

  const hueCount = hues.filter((count) => count > 0).length;
  // msdf-bmfont-xml's text form does not say that it is a field.
  if (isOpaque && hints.hasPadding && hueCount === 3) return { isField: true, valueAt: medianAt };
  const hasDarkAndLight = brightest >= 128 && darkest < brightest / 4;
  if (hints.isField) {
    const isInColour = isOpaque || hueCount > 0 || hasDarkAndLight;
    return { isField: true, valueAt: isInColour ? medianAt : (at) => data[at + ALPHA] };
  }
  if (isOpaque) return inkOnBackground(image, inGlyph);
  if (!hasDarkAndLight) return { valueAt: (at) => decode(data[at + ALPHA]) };
  return {
    valueAt: (at) => (data[at + ALPHA] * brightnessAt(at)) / brightest,
    warning:
      'The glyphs have light and dark parts. The dark ones were taken for an outline or a shadow, and left out.',
  };
}

function glyphMask({ width, height }: RgbaImage, chars: readonly CharRecord[]): Uint8Array {
  const mask = new Uint8Array(width * height);
  for (const char of chars) {
    for (let y = char.y; y < char.y + char.height; y++) {
      mask.fill(1, y * width + char.x, y * width + char.x + char.width);
    }
  }
  return mask;
}

/** The background is the colour of most texels between the glyphs, or within them if none are. */
function inkOnBackground({ data }: RgbaImage, inGlyph: Uint8Array): Ink {
  const voters = inGlyph.includes(0) ? 0 : 1;
  // Boyer and Moore's majority vote.
  let background = 0;
  for (let at = 0, lead = 0; at < data.length; at += 4) {
    if (inGlyph[at / 4] !== voters) continue;
    if (lead === 0) background = at;
    lead += differenceOf(data, at, background) === 0 ? 1 : -1;
  }
  let strongest = 1;
  for (let at = 0; at < data.length; at += 4) {
    if (inGlyph[at / 4]) strongest = Math.max(strongest, differenceOf(data, at, background));
  }
  return { valueAt: (at) => (255 * differenceOf(data, at, background)) / strongest };
}

function differenceOf(data: Uint8Array, a: number, b: number): number {
  return Math.max(
    Math.abs(data[a] - data[b]),
    Math.abs(data[a + 1] - data[b + 1]),
    Math.abs(data[a + 2] - data[b + 2]),
  );
}
