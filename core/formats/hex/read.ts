import { type Bitmap, INK } from '../../bitmap';
import { UserError } from '../../errors';
import { MAX_CELL_SIDE_PX, MAX_FILE_BYTES } from '../../limits';
import { formatCodePoint, isScalarValue } from '../../unicode/code-point';
import { detectUnicodeEncoding } from '../../unicode/decode-text';
import { countOf } from '../../words';
import type { SourceFont } from '../reader';
import { listCodePoints } from '../../unicode/ranges';
import { omissionWarnings } from '../shared/cannot-hold';
import { fontOfCells } from '../shared/font-of-cells';
import { hexDigitAt } from '../shared/rows';
import { HEX_ASCENT, HEX_ROWS, HEX_WIDTH_STEP_PX } from './layout';

interface GlyphLine {
  readonly lineNumber: number;
  readonly digits: string;
}

const GLYPH_LINE = /^([0-9a-f]{1,8})\s*:\s*(?:([0-9a-f]+)\s*)?(?:#.*)?$/is;
/** Some fonts, such as unscii, use the format for 8x8 glyphs. */
const SMALL = { rows: 8, digits: 16 };

export async function readHex(bytes: Uint8Array): Promise<SourceFont> {
  const lines = new Map<number, GlyphLine>();
  const contested = new Set<number>();
  const invalid = new Set<number>();
  for (const [codePoint, line] of glyphLines(bytes)) {
    if (!isScalarValue(codePoint)) {
      invalid.add(codePoint);
      continue;
    }
    const earlier = lines.get(codePoint);
    if (earlier && earlier.digits.toUpperCase() !== line.digits.toUpperCase()) {
      contested.add(codePoint);
    }
    lines.set(codePoint, line);
  }
  if (lines.size === 0) throw new UserError('It holds no glyphs.');

  const smallLines = [...lines.values()].filter(({ digits }) => digits.length === SMALL.digits);
  const height = smallLines.length > lines.size / 2 ? SMALL.rows : HEX_ROWS;
  const cells = decodeCells(lines, height);

  const warnings = omissionWarnings('Some of its codes are not Unicode characters', [...invalid]);
  if (contested.size > 0) {
    warnings.push(
      `It has more than one drawing of ${listCodePoints([...contested])}. The last is kept.`,
    );
  }
  return fontOfCells(cells, { height, usualAscent: (height * HEX_ASCENT) / HEX_ROWS }, warnings);
}

function* glyphLines(bytes: Uint8Array): Generator<[codePoint: number, line: GlyphLine]> {
  // Not strictly, since only a comment can hold anything but ASCII.
  const text = new TextDecoder(detectUnicodeEncoding(bytes)).decode(bytes);
  let lineNumber = 0;
  for (const [, rawLine] of text.matchAll(/([^\r\n]*)(?:\r{0,2}\n|\r|$)/g)) {
    lineNumber++;
    // DOS editors end a file with Ctrl-Z.
    const line = rawLine.replace('\x1a', '').trim();
    if (line === '' || line.startsWith('#')) continue;
    const match = GLYPH_LINE.exec(line);
    if (!match) {
      throw new UserError(
        `At line ${lineNumber}, ${quote(line)} is not a code point, a colon and rows of pixels, all in hexadecimal.`,
      );
    }
    yield [parseInt(match[1], 16), { lineNumber, digits: match.at(2) ?? '' }];
  }
}

function quote(line: string): string {
  return JSON.stringify(line.length > 72 ? `${line.slice(0, 72)}…` : line);
}

function checkWidth(codePoint: number, { lineNumber, digits }: GlyphLine, height: number): void {
  const width = (digits.length * 4) / height;
  if (width === 0 || width % HEX_WIDTH_STEP_PX !== 0 || width > MAX_CELL_SIDE_PX) {
    const step = (height * HEX_WIDTH_STEP_PX) / 4;
    throw new UserError(
      `At line ${lineNumber}, ${formatCodePoint(codePoint)} has ${countOf(digits.length, 'digit')}. A glyph of ${height} rows has ${step} for every ${HEX_WIDTH_STEP_PX} pixels of its width, up to ${MAX_CELL_SIDE_PX} pixels.`,
    );
  }
}

/** The cells share one buffer: allocating tens of thousands costs more than decoding them. */
function decodeCells(lines: ReadonlyMap<number, GlyphLine>, height: number): Map<number, Bitmap> {
  let pixelCount = 0;
  for (const [codePoint, line] of lines) {
    checkWidth(codePoint, line, height);
    pixelCount += line.digits.length * 4;
  }
  if (pixelCount > MAX_FILE_BYTES) {
    throw new UserError(
      `Its glyphs have ${countOf(pixelCount, 'pixel')}, which is more than a font can hold.`,
    );
  }
  const pixels = new Uint8Array(pixelCount);
  const cells = new Map<number, Bitmap>();
  let at = 0;
  for (const [codePoint, { digits }] of lines) {
    const start = at;
    for (let i = 0; i < digits.length; i++) {
      const value = hexDigitAt(digits, i);
      for (let bit = 3; bit >= 0; bit--) pixels[at++] = ((value >> bit) & 1) * INK;
    }
    cells.set(codePoint, {
      width: (at - start) / height,
      height,
      data: pixels.subarray(start, at),
    });
  }
  return cells;
}
