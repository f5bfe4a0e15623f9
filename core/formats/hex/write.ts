import { INK, blankBitmap } from '../../bitmap';
import { UserError } from '../../errors';
import type { PixelFont } from '../../font/pixel-font';
import { formatCodePoint, toHex } from '../../unicode/code-point';
import { countOf } from '../../words';
import type { SourceGlyph } from '../reader';
import { describeGlyphs, kerningWarnings } from '../shared/cannot-hold';
import { cellGlyph, croppedGlyph, drawInk } from '../shared/glyphs';
import { packRows } from '../shared/rows';
import type { WriteJob, Writer } from '../writer';
import { HEX_ASCENT, HEX_MAX_WIDTH_PX, HEX_ROWS, HEX_WIDTH_STEP_PX } from './layout';

const FILE = 'A Unifont hex file';
const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) => toHex(byte, 2));
const GLYPHS_PER_REPORT = 4096;

export const hexWriter: Writer<PixelFont> = {
  async write(job) {
    const { font, codePoints } = job;
    const ascent = chooseAscent(job);
    const respaced: number[] = [];
    const moved: number[] = [];
    const lines = codePoints.map((codePoint, index) => {
      if (index % GLYPHS_PER_REPORT === 0) job.reportProgress(index / codePoints.length);
      const glyph = croppedGlyph(font, codePoint);
      const left = Math.max(0, glyph.left);
      const width = widthFor(codePoint, left + glyph.bitmap.width, glyph);
      if (left !== glyph.left) moved.push(codePoint);
      if (width !== glyph.advance) respaced.push(codePoint);
      const cell = blankBitmap({ width, height: HEX_ROWS });
      drawInk(glyph.bitmap, cell, left, ascent - glyph.top);
      let line = `${toHex(codePoint)}:`;
      for (const byte of packRows(cell)) line += BYTE_DIGITS[byte];
      return `${line}\n`;
    });

    const { height } = font.info.cellSize;
    const warnings = [
      height !== HEX_ROWS &&
        `${FILE} has ${HEX_ROWS} rows and this font has ${height}, so blank rows are ${height < HEX_ROWS ? 'added' : 'dropped'}. The glyphs stay on one baseline.`,
      ascent !== HEX_ASCENT &&
        `${FILE} stores no baseline. Its users expect ${HEX_ASCENT} rows above it, and these glyphs have ${ascent}.`,
      respaced.length > 0 &&
        `In a Unifont hex file a glyph is 8, 16, 24 or 32 pixels wide and advances by that. Padded on the right: ${describeGlyphs(respaced)}.`,
      moved.length > 0 &&
        `${FILE} holds no ink left of the origin. Moved right: ${describeGlyphs(moved)}.`,
      ...kerningWarnings(FILE, job),
    ].filter((warning) => warning !== false);
    const bytes = new TextEncoder().encode(lines.join(''));
    return { files: [{ path: `${job.fileStem}.hex`, bytes }], warnings };
  },

  async readBack([{ bytes }]) {
    const { readHex } = await import('./read');
    return { font: await readHex(bytes), keeps: [] };
  },
};

/** How many of the 16 rows go above the baseline: as near the convention as the ink allows. */
function chooseAscent({ font, codePoints }: WriteJob<PixelFont>): number {
  const { cellSize, baseline } = font.info;
  if (cellSize.height === HEX_ROWS) return baseline;
  let highest = { rows: -Infinity, codePoint: 0 };
  let lowest = highest;
  for (const codePoint of codePoints) {
    const { data, width } = cellGlyph(font, codePoint).bitmap;
    const firstInk = data.indexOf(INK);
    if (firstInk < 0) continue;
    const above = baseline - Math.floor(firstInk / width);
    const below = Math.floor(data.lastIndexOf(INK) / width) + 1 - baseline;
    if (above > highest.rows) highest = { rows: above, codePoint };
    if (below > lowest.rows) lowest = { rows: below, codePoint };
  }
  if (highest.rows + lowest.rows > HEX_ROWS) {
    throw new UserError(
      `${FILE} holds ${HEX_ROWS} rows, and this font's ink spans ${highest.rows + lowest.rows}, from the top of ${formatCodePoint(highest.codePoint)} to the bottom of ${formatCodePoint(lowest.codePoint)}.`,
    );
  }
  return Math.min(Math.max(HEX_ASCENT, highest.rows), HEX_ROWS - lowest.rows);
}

function widthFor(codePoint: number, inkRight: number, { advance }: SourceGlyph): number {
  const needed = Math.max(1, inkRight, advance);
  if (needed > HEX_MAX_WIDTH_PX) {
    throw new UserError(
      `${FILE} holds glyphs up to ${HEX_MAX_WIDTH_PX} pixels wide, and ${formatCodePoint(codePoint)} needs ${countOf(needed, 'pixel')}.`,
    );
  }
  return Math.ceil(needed / HEX_WIDTH_STEP_PX) * HEX_WIDTH_STEP_PX;
}
