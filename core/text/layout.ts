import type { Font, Glyph } from '../font/font';
import { codePointsOf } from './pen-positions';

export interface LayoutOptions {
  /** The height of the em. */
  readonly sizePx: number;
  /** Lines wrap after spaces, and inside a word that is wider than this. */
  readonly maxWidthPx?: number;
}

/** Positions are from the text's top left, y down, and are not rounded. */
export interface PlacedGlyph {
  readonly codePoint: number;
  readonly glyph: Glyph;
  /** The font lacks the character, and `glyph` stands in for it. */
  readonly isMissing: boolean;
  readonly pxPerUnit: number;
  readonly originXPx: number;
  readonly originYPx: number;
  readonly lineIndex: number;
}

/** The size is that of the logical box: advances and whole lines, not ink. */
export interface TextLayout {
  readonly glyphs: readonly PlacedGlyph[];
  readonly widthPx: number;
  readonly heightPx: number;
}

/** In font units. */
interface Line {
  readonly items: { codePoint: number; glyph: Glyph; isMissing: boolean; x: number }[];
  width: number;
}

const TAB = 0x09;
const SPACE = 0x20;
const TAB_COLUMNS = 4;
/** A line that fits exactly must not wrap for a rounding error. */
const FIT_SLACK_UNITS = 1e-6;

export function layOutText(font: Font, text: string, options: LayoutOptions): TextLayout {
  const { unitsPerEm, ascent, descent, lineGap } = font.metrics;
  const pxPerUnit = options.sizePx / unitsPerEm;
  const lineHeight = ascent + descent + lineGap;
  const maxWidth = (options.maxWidthPx ?? Infinity) / pxPerUnit + FIT_SLACK_UNITS;
  const lines = text.split(/\r\n?|\n/).flatMap((paragraph) => wrap(font, paragraph, maxWidth));
  return {
    glyphs: lines.flatMap(({ items }, lineIndex) =>
      items.map(({ codePoint, glyph, isMissing, x }) => ({
        codePoint,
        glyph,
        isMissing,
        pxPerUnit,
        originXPx: x * pxPerUnit,
        originYPx: (lineIndex * lineHeight + ascent) * pxPerUnit,
        lineIndex,
      })),
    ),
    widthPx: lines.reduce((widest, { width }) => Math.max(widest, width), 0) * pxPerUnit,
    heightPx: (lines.length * lineHeight - lineGap) * pxPerUnit,
  };
}

function wrap(font: Font, paragraph: string, maxWidth: number): Line[] {
  const codePoints = codePointsOf(paragraph);
  const lines: Line[] = [];
  let start = 0;
  do {
    const end = findLineEnd(font, codePoints, start, maxWidth);
    lines.push(setLine(font, codePoints.slice(start, end)));
    start = end;
  } while (start < codePoints.length);
  return lines;
}

/** Takes at least one character. Spaces at a break hang past the edge of the line they end. */
function findLineEnd(font: Font, codePoints: number[], start: number, maxWidth: number): number {
  let wordStart = start;
  let pen = 0;
  for (let i = start; i < codePoints.length; i++) {
    if (i > start) pen += font.kerning(codePoints[i - 1], codePoints[i]);
    pen = penAfter(font, codePoints[i], pen);
    if (codePoints[i] === SPACE || codePoints[i] === TAB) wordStart = i + 1;
    else if (pen > maxWidth && i > start) return wordStart > start ? wordStart : i;
  }
  return codePoints.length;
}

function setLine(font: Font, codePoints: number[]): Line {
  const line: Line = { items: [], width: 0 };
  codePoints.forEach((codePoint, i) => {
    if (i > 0) line.width += font.kerning(codePoints[i - 1], codePoint);
    if (codePoint !== TAB) {
      const glyph = font.glyph(codePoint);
      line.items.push({
        codePoint,
        glyph: glyph ?? font.missingGlyph,
        isMissing: !glyph,
        x: line.width,
      });
    }
    line.width = penAfter(font, codePoint, line.width);
  });
  return line;
}

function penAfter(font: Font, codePoint: number, pen: number): number {
  const { advance } = font.glyph(codePoint === TAB ? SPACE : codePoint) ?? font.missingGlyph;
  if (codePoint !== TAB) return pen + advance;
  const tabWidth = TAB_COLUMNS * advance;
  return tabWidth > 0 ? (Math.floor(pen / tabWidth) + 1) * tabWidth : pen;
}
