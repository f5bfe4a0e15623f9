import type { Font } from '../font/font';

interface Spaced extends Pick<Font, 'kerning'> {
  advance(codePoint: number): number;
}

export function codePointsOf(text: string): number[] {
  return Array.from(text, (character) => character.codePointAt(0) ?? 0);
}

/** Each character's origin on one line, and then where the pen ends. */
export function penPositions(font: Spaced, codePoints: readonly number[]): number[] {
  const positions = [0];
  codePoints.forEach((codePoint, i) => {
    const kerning = i + 1 < codePoints.length ? font.kerning(codePoint, codePoints[i + 1]) : 0;
    positions.push(positions[i] + font.advance(codePoint) + kerning);
  });
  return positions;
}
