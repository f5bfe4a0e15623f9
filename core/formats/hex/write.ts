import { type Bitmap, BACKGROUND, blankBitmap } from '../../bitmap';
import type { FontInfo } from '../../document/info';
import { UserError } from '../../errors';
import type { PixelFont } from '../../font/pixel-font';
import { formatCodePoint, toHex } from '../../unicode/code-point';
import { countOf } from '../../words';
import type { SourceGlyph } from '../reader';
import { describeGlyphs, kerningWarnings } from '../shared/cannot-hold';
import { croppedGlyph, drawInk } from '../shared/glyphs';
import { packRows } from '../shared/rows';
import type { Writer } from '../writer';
import { HEX_ASCENT, HEX_MAX_WIDTH_PX, HEX_ROWS, HEX_WIDTH_STEP_PX } from './layout';

const FILE = 'A Unifont hex file';
const BYTE_DIGITS = Array.from({ length: 256 }, (_, byte) => toHex(byte, 2));
const GLYPHS_PER_REPORT = 4096;

export const hexWriter: Writer<PixelFont> = {
  async write(job) {
    const { font, codePoints } = job;
    const glyphs = new Map(
      codePoints.map((codePoint) => [codePoint, croppedGlyph(font, codePoint)]),
    );
    const ascent = chooseAscent(font.info, glyphs);
    const overhang = [...glyphs.values()].reduce((most, { left }) => Math.max(most, -left), 0);
    const cellByWidth: Record<number, Bitmap | undefined> = {};
    const respaced: number[] = [];
    const lines = [...glyphs].map(([codePoint, glyph], index) => {
      if (index % GLYPHS_PER_REPORT === 0) job.reportProgress(index / codePoints.length);
      const left = glyph.bitmap.width === 0 ? 0 : glyph.left + overhang;
      const width = widthFor(codePoint, left + glyph.bitmap.width, glyph);
      if (width !== glyph.advance) respaced.push(codePoint);
      const cell = (cellByWidth[width] ??= blankBitmap({ width, height: HEX_ROWS }));
      cell.data.fill(BACKGROUND);
      drawInk(glyph.bitmap, cell, left, ascent - glyph.top);
      const digits = Array.from(packRows(cell), (byte) => BYTE_DIGITS[byte]).join('');
      return `${toHex(codePoint)}:${digits}\n`;
    });

    const { height } = font.info.cellSize;
    const warnings = [
      height !== HEX_ROWS &&
        `${FILE} has ${HEX_ROWS} rows and this font has ${height}, so blank rows are ${height < HEX_ROWS ? 'added' : 'dropped'}. The glyphs stay on one baseline.`,
      ascent !== HEX_ASCENT &&
        `${FILE} stores no baseline. Its users expect ${HEX_ASCENT} rows above it, and these glyphs have ${ascent}.`,
      respaced.length > 0 &&
        `In a Unifont hex file a glyph is 8, 16, 24 or 32 pixels wide and advances by that. Padded on the right: ${describeGlyphs(respaced)}.`,
      overhang > 0 &&
        `${FILE} holds no ink left of the origin, so every glyph is moved ${countOf(overhang, 'pixel')} to the right.`,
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
function chooseAscent(
  { cellSize, baseline }: FontInfo,
  glyphs: ReadonlyMap<number, SourceGlyph>,
): number {
  if (cellSize.height === HEX_ROWS) return baseline;
  let highest = { rows: -Infinity, codePoint: 0 };
  let lowest = highest;
  for (const [codePoint, { bitmap, top: above }] of glyphs) {
    if (bitmap.height === 0) continue;
    const below = bitmap.height - above;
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
