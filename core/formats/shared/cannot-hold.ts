// The sentences in which writers say what a format cannot hold. `file` opens one: "A PSF file".
// Each function gives one sentence or none, to be spread into a list of warnings.
import type { PixelFont } from '../../font/pixel-font';
import { listCodePoints } from '../../unicode/ranges';
import { countOf } from '../../words';
import type { WriteJob } from '../writer';

type Subset = Pick<WriteJob<PixelFont>, 'font' | 'codePoints'>;

/** "3 glyphs (U+0041–U+0043)" */
export function describeGlyphs(codePoints: readonly number[]): string {
  return `${countOf(codePoints.length, 'glyph')} (${listCodePoints(codePoints)})`;
}

export function kerningWarnings(file: string, { font, codePoints }: Subset): string[] {
  const { length } = font.kerningPairs(codePoints);
  if (length === 0) return [];
  return [`${file} holds no kerning. Left out: ${countOf(length, 'kerning pair')}.`];
}

/** For a format in which every glyph advances by `widthPx`. */
export function advanceWarnings(
  file: string,
  { font, codePoints }: Subset,
  widthPx: number,
): string[] {
  const respaced = codePoints.filter((codePoint) => font.advance(codePoint) !== widthPx);
  if (respaced.length === 0) return [];
  return [
    `${file} holds no advances, so every glyph is ${countOf(widthPx, 'pixel')} wide. That changes the spacing of ${describeGlyphs(respaced)}.`,
  ];
}

/** `reason` is a sentence without its full stop. */
export function omissionWarnings(reason: string, omitted: readonly number[]): string[] {
  return omitted.length === 0 ? [] : [`${reason}. Left out: ${describeGlyphs(omitted)}.`];
}

/** `holder` starts the sentence: "The atlas". */
export function pictureWarnings(holder: string, pictureCount: number): string[] {
  if (pictureCount === 0) return [];
  return [
    `${holder} holds outlines only, so it lacks the pictures of ${countOf(pictureCount, 'glyph')}.`,
  ];
}
