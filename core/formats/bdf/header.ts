// The lines of a written BDF file up to its first glyph.
import type { PixelFont } from '../../font/pixel-font';
import type { WriteJob } from '../writer';
import { XLFD_FIELDS, type XlfdField } from './x-font';

/** A point is then a pixel. */
const DOTS_PER_INCH = 72;
/** X11 allows a font's full name 255 characters. */
const MAX_FAMILY_LENGTH = 160;
/** bdftopcf reads lines of under 1024 bytes, and each quotation mark is written twice. */
const MAX_PROPERTY_LENGTH = 500;
const DEFAULT_CHARACTERS = [0xfffd, 0x20];
const SPELLINGS: Readonly<Record<string, string>> = {
  ...{ '©': '(c)', '®': '(R)', '‘': "'", '’': "'", '“': '"', '”': '"', '–': '-', '—': '-' },
  ...{ ß: 'ss', Æ: 'AE', æ: 'ae', Œ: 'OE', œ: 'oe', Ø: 'O', ø: 'o', Ł: 'L', ł: 'l', '×': 'x' },
};

export interface Header {
  readonly lines: readonly string[];
  /** Every glyph advances by the cell's width and stays within it. */
  readonly isCharacterCell: boolean;
  readonly warnings: readonly string[];
}

export function headerLines({ font, name, credits, codePoints }: WriteJob<PixelFont>): Header {
  const { cellSize, baseline, origin } = font.info;
  const { width, height } = cellSize;
  const advances = codePoints.map((codePoint) => font.advance(codePoint));
  const isMonospaced = advances.every((advance) => advance === advances[0]);
  const isCharacterCell = isMonospaced && origin === 0 && advances[0] === width;
  const family = toAscii(name).slice(0, MAX_FAMILY_LENGTH).trim() || 'Untitled';
  const notice = toAscii(credits);
  const { underline } = font.metrics;

  const description: Record<XlfdField, string | number> = {
    FOUNDRY: 'Misc',
    FAMILY_NAME: family,
    WEIGHT_NAME: 'Medium',
    SLANT: 'R',
    SETWIDTH_NAME: 'Normal',
    ADD_STYLE_NAME: '',
    PIXEL_SIZE: height,
    POINT_SIZE: height * 10,
    RESOLUTION_X: DOTS_PER_INCH,
    RESOLUTION_Y: DOTS_PER_INCH,
    SPACING: isCharacterCell ? 'C' : isMonospaced ? 'M' : 'P',
    AVERAGE_WIDTH: Math.round((10 * advances.reduce((a, b) => a + b, 0)) / advances.length),
    CHARSET_REGISTRY: 'ISO10646',
    CHARSET_ENCODING: '1',
  };
  const properties = Object.entries({
    ...description,
    FONT_ASCENT: baseline,
    FONT_DESCENT: height - baseline,
    X_HEIGHT: font.xHeight,
    CAP_HEIGHT: font.capHeight,
    UNDERLINE_POSITION: -underline.top,
    UNDERLINE_THICKNESS: underline.thickness,
    DEFAULT_CHAR: DEFAULT_CHARACTERS.find((codePoint) => codePoints.includes(codePoint)),
    COPYRIGHT: notice.slice(0, MAX_PROPERTY_LENGTH) || undefined,
  }).flatMap(([key, value]) => {
    if (value === undefined) return [];
    return `${key} ${typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : value}`;
  });
  // In a full name, these characters separate fields or are wildcards.
  const fields = XLFD_FIELDS.map((key) => String(description[key]).replace(/[-?*,"]/g, ' '));
  const isNoticeLong = notice.length > MAX_PROPERTY_LENGTH;
  const comments = isNoticeLong ? (notice.match(/\S.{0,70}(?= |$)|\S{1,71}/g) ?? []) : [];

  const lines = [
    'STARTFONT 2.1',
    ...comments.map((comment) => `COMMENT ${comment}`),
    `FONT -${fields.join('-')}`,
    `SIZE ${height} ${DOTS_PER_INCH} ${DOTS_PER_INCH}`,
    `FONTBOUNDINGBOX ${width} ${height} ${-origin} ${baseline - height}`,
    `STARTPROPERTIES ${properties.length}`,
    ...properties,
    'ENDPROPERTIES',
    `CHARS ${codePoints.length}`,
  ];
  const warnings = [
    family !== name && `A BDF name is one short line of ASCII, so it was written as "${family}".`,
    notice !== oneLine(credits) &&
      'BDF holds only ASCII, so some characters of the credits were replaced.',
    isNoticeLong &&
      'The credits are too long for the COPYRIGHT property; comments hold them in full.',
  ].filter((warning) => warning !== false);
  return { lines, isCharacterCell, warnings };
}

function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

function toAscii(text: string): string {
  const unaccented = oneLine(text.normalize('NFKD').replace(/\p{M}/gu, ''));
  return unaccented.replace(/[^ -~]/gu, (character) => SPELLINGS[character] ?? '?');
}
