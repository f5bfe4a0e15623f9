import type { Font, Glyph } from '../../font/font';
import type { SetText } from '../types';

/** An advance, and the ink's left, bottom, right and top. */
type Drawing = readonly [number, number, number, number, number];

interface StubOptions {
  readonly isPixelFont?: boolean;
  readonly ascent?: number;
  readonly lineGap?: number;
  /** Those that are not 6 wide with ink of 5 by 7. */
  readonly special?: Record<string, Drawing>;
  /** By the pair as seen, left first. */
  readonly kerning?: Record<string, number>;
}

function boxGlyph([advance, left, bottom, right, top]: Drawing): Glyph {
  const corners = [
    [left, bottom],
    [left, top],
    [right, top],
    [right, bottom],
  ].map(([x, y]) => ({ x, y }));
  const contour = corners.map((from, i) => [from, corners[(i + 1) % 4]] as const);
  return { advance, outline: right > left ? [contour] : [] };
}

/** A font of boxes, 12 units to the em. */
export function stubFont(characters: string, options: StubOptions = {}): Font {
  const { isPixelFont = true, ascent = 10, lineGap = 0, special = {}, kerning = {} } = options;
  const glyphs = new Map<number, Glyph>();
  for (const character of [...Array.from(characters), ...Object.keys(special)]) {
    const plain: Drawing = [6, 0, 0, character === ' ' ? 0 : 5, 7];
    glyphs.set(character.codePointAt(0) ?? 0, boxGlyph(special[character] ?? plain));
  }
  return {
    isPixelFont,
    style: {
      familyName: 'Stub',
      styleName: 'Regular',
      weight: 400,
      widthClass: 5,
      isItalic: false,
    },
    metrics: {
      unitsPerEm: 12,
      ascent,
      descent: 2,
      lineGap,
      maxAdvance: 12,
      xHeight: 5,
      capHeight: 7,
      underline: { top: -1, thickness: 1 },
      strikethrough: { top: 3, thickness: 1 },
    },
    glyphCount: glyphs.size,
    codePoints: () => [...glyphs.keys()].sort((a, b) => a - b),
    glyph: (codePoint) => glyphs.get(codePoint),
    missingGlyph: boxGlyph([6, 0, 0, 5, 8]),
    kerning: (left, right) => kerning[String.fromCodePoint(left, right)] ?? 0,
  };
}

/** Each line's characters, left to right. */
export function shownLines({ lines, glyphs }: SetText): string[] {
  return lines.map((_, index) =>
    String.fromCodePoint(
      ...glyphs.filter(({ lineIndex }) => lineIndex === index).map(({ codePoint }) => codePoint),
    ),
  );
}
