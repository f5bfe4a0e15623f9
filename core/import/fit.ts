// A font as a file has it, fitted into one cell and laid out on sheets.
import type { Size } from '../bitmap';
import { coverCodePoints } from '../document/cover';
import { type FontData, FontDocument } from '../document/document';
import { type FontInfo, defaultInfo } from '../document/info';
import { reframe } from '../document/reframe';
import {
  MAX_ADVANCE_PX,
  MAX_KERNING_PX,
  type Spacing,
  cellAdvance,
  pairKey,
} from '../document/spacing';
import { UserError } from '../errors';
import type { SourceFont } from '../formats/reader';
import { MAX_CELL_SIDE_PX, MAX_FILE_BYTES } from '../limits';
import { clamp } from '../raster/raster';
import { type Marker, type Sheet, writeCell } from '../sheets/sheet';
import { isAssigned, isControl } from '../unicode/blocks';
import { isScalarValue } from '../unicode/code-point';
import { countOf } from '../words';
import { type InkBox, forcedFrame, frameHolds, inkBoxOf, naturalFrame } from './frame';
import { listAll } from './list-all';

/** With more glyphs than this over the limit, the font is too large, not a few outliers. */
const MAX_OUTLIER_SHARE = 0.25;
/** No gap between two glyphs adds more cells to the sheets. */
const MAX_CELLS_PER_GAP = 160;
const LIMIT = `${MAX_CELL_SIDE_PX}x${MAX_CELL_SIDE_PX}`;

export interface FittedFont {
  readonly data: FontData;
  readonly glyphCount: number;
  /** What could not be kept or had to be assumed, a sentence each. */
  readonly warnings: readonly string[];
}

export function fitFont(font: SourceFont, defaultName: string, forcedCell?: Size): FittedFont {
  const codePoints = [...font.glyphs.keys()].filter(isScalarValue).sort((a, b) => a - b);
  if (codePoints.length === 0)
    throw new UserError(['It holds no glyph for any character.', ...font.warnings].join(' '));
  const warnings = [...font.warnings];
  const strayCount = font.glyphs.size - codePoints.length;
  if (strayCount > 0)
    warnings.push(`Left out, with codes that are no characters: ${countOf(strayCount, 'glyph')}.`);

  const boxes = new Map<number, InkBox>();
  for (const [codePoint, glyph] of font.glyphs) {
    const box = isScalarValue(codePoint) && inkBoxOf(glyph);
    if (box) boxes.set(codePoint, box);
  }
  const frame = forcedCell
    ? forcedFrame(font, [...boxes.values()], forcedCell)
    : naturalFrame(font, boxes);
  const misfits = new Set(
    [...boxes].filter(([, box]) => !frameHolds(frame, box)).map(([codePoint]) => codePoint),
  );
  const { width, height } = frame.cellSize;
  if (!forcedCell && misfits.size > Math.max(1, boxes.size * MAX_OUTLIER_SHARE))
    throw new UserError(
      `${countOf(misfits.size, 'glyph')} of its ${codePoints.length} are larger than the limit of a ${LIMIT} cell.`,
    );
  const room = forcedCell ? `the ${width}x${height} cell` : `the limit of a ${LIMIT} cell`;
  if (misfits.size === codePoints.length) throw new UserError(`None of its glyphs fits ${room}.`);
  if (misfits.size > 0) {
    warnings.push(
      `Too large for ${room}, so left out of the font and kept only as clipped drafts marked to do: ${countOf(misfits.size, 'glyph')} (${listAll([...misfits])}).`,
    );
  }
  const lineRows = font.ascent + font.descent;
  if (!forcedCell && height !== lineRows) {
    const cause =
      height > lineRows ? 'ink reaches past the line' : `of the limit of a ${LIMIT} cell`;
    warnings.push(
      `The cell is ${height} rows tall, not the ${lineRows} of the font's line, because ${cause}.`,
    );
  }

  const { lineGap = 0 } = font;
  if (!forcedCell && lineGap > 0 && height < lineRows + lineGap)
    warnings.push(
      `The font leaves ${countOf(lineGap, 'row')} between its lines. To space them as it does, make the cell ${lineRows + lineGap} rows tall.`,
    );

  const info: FontInfo = {
    ...defaultInfo(font.name?.trim() || defaultName),
    credits: font.credits ?? '',
    ...frame,
  };
  const sheets = emptySheets(info, codePoints);
  let sheetIndex = 0;
  for (const codePoint of codePoints) {
    const glyph = font.glyphs.get(codePoint);
    if (!glyph) continue;
    while (codePoint >= (sheets.at(sheetIndex + 1)?.firstCodePoint ?? Infinity)) sheetIndex++;
    const offset = { x: frame.origin + glyph.left, y: frame.baseline - glyph.top };
    writeCell(sheets[sheetIndex], codePoint, {
      bitmap: reframe(glyph.bitmap, frame.cellSize, offset),
      marker: misfits.has(codePoint) ? 'blue' : 'none',
    });
  }
  const spacing = fitSpacing(font, info, warnings);
  return {
    data: { info, sheets, spacing },
    glyphCount: codePoints.length - misfits.size,
    warnings,
  };
}

/** Red where Unicode has no character, green for a control, and otherwise to do. */
function absentMarker(codePoint: number): Marker {
  if (isControl(codePoint)) return 'green';
  return isAssigned(codePoint) ? 'blue' : 'red';
}

/** Lowest first, given ascending code points. */
function emptySheets(info: FontInfo, codePoints: readonly number[]): readonly Sheet[] {
  const { width, height } = info.cellSize;
  const mostCells = codePoints.reduce(
    (sum, codePoint, index) =>
      sum + Math.min(codePoint - (codePoints[index - 1] ?? 0), MAX_CELLS_PER_GAP),
    0,
  );
  if (mostCells * width * height > 2 * MAX_FILE_BYTES)
    throw new UserError(
      `In ${width}x${height} cells its ${countOf(codePoints.length, 'glyph')} are over the limit of 512 megapixels a font.`,
    );
  const { changes } = coverCodePoints(new FontDocument({ info, sheets: [] }), codePoints, {
    markerOf: absentMarker,
    growsSheets: true,
  });
  return changes.flatMap((change) =>
    change.kind === 'sheet' && change.sheet ? [change.sheet] : [],
  );
}

function fitSpacing(font: SourceFont, info: FontInfo, warnings: string[]): Spacing {
  const advances: Record<number, number> = {};
  const altered: number[] = [];
  for (const [codePoint, glyph] of font.glyphs) {
    if (!isScalarValue(codePoint)) continue;
    const advance = clamp(Math.round(glyph.advance), 0, MAX_ADVANCE_PX);
    if (advance !== glyph.advance) altered.push(codePoint);
    if (advance !== cellAdvance(info)) advances[codePoint] = advance;
  }
  if (altered.length > 0)
    warnings.push(
      `An advance is a whole number from 0 to ${MAX_ADVANCE_PX}, so it was changed for ${listAll(altered)}.`,
    );

  const kerning: Record<string, number> = {};
  let [alteredPairs, orphanPairs] = [0, 0];
  for (const { left, right, amount } of font.kerning ?? []) {
    if (
      ![left, right].every((codePoint) => isScalarValue(codePoint) && font.glyphs.has(codePoint))
    ) {
      orphanPairs++;
      continue;
    }
    const kept = clamp(Math.round(amount), -MAX_KERNING_PX, MAX_KERNING_PX);
    if (kept !== amount) alteredPairs++;
    if (kept) kerning[pairKey(left, right)] = kept;
  }
  if (alteredPairs > 0)
    warnings.push(
      `Kerning is a whole number of at most ${MAX_KERNING_PX} pixels, so it was changed for ${countOf(alteredPairs, 'pair')}.`,
    );
  if (orphanPairs > 0)
    warnings.push(
      `Left out, for glyphs that the font lacks: ${countOf(orphanPairs, 'kerning pair')}.`,
    );
  return { advances, kerning };
}
