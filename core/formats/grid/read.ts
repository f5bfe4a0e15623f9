// Any picture of glyphs in equal cells.
import { type Bitmap, BACKGROUND, INK } from '../../bitmap';
import { defaultInfo } from '../../document/info';
import { UserError } from '../../errors';
import { inkExtent } from '../../font/measure';
import { MAX_CODE_POINT, isScalarValue } from '../../unicode/code-point';
import { countOf } from '../../words';
import { type Charset, loadCharset, unicodeCharset } from '../charsets';
import type { SourceFont } from '../reader';
import type { Grid } from './guess';
import { OTHER_COLOR } from './ink';
import { type GridOrder, gridCell, gridShape } from './settings';

/** An empty cell is a glyph only for these; elsewhere it is one that was not drawn. */
const BLANK_CHARACTER = /[\p{Zs}\u2800]/u;
/** They stand on the baseline in nearly every design. */
const STANDING_CHARACTERS = 'HEILTAx10';

/** From a cell's index to its character. */
async function charactersOf(order: GridOrder, charsetName?: string): Promise<Charset> {
  if (order.kind === 'cp437') return loadCharset('cp437');
  if (order.kind === 'list') {
    const codePoints = Array.from(
      order.characters.replace(/[\r\n]/g, ''),
      (each) => each.codePointAt(0) ?? 0,
    );
    return (index) => codePoints.at(index);
  }
  const charset = charsetName ? await loadCharset(charsetName) : unicodeCharset;
  return (index) => charset(order.firstCodePoint + index);
}

function countPixels({ data }: Bitmap, value: number): number {
  let count = 0;
  for (let i = 0; i < data.length; i++) if (data[i] === value) count++;
  return count;
}

export async function readGrid(
  { mask, settings }: Grid,
  charsetName?: string,
): Promise<SourceFont> {
  const { cellSize } = settings;
  const shape = gridShape(mask, settings);
  const count = shape.width * shape.height;
  const cellName = `${cellSize.width}x${cellSize.height}`;
  if (count === 0)
    throw new UserError(`At ${mask.width}x${mask.height} it has no room for one ${cellName} cell.`);
  if (count > MAX_CODE_POINT + 1)
    throw new UserError(`It has more ${cellName} cells than Unicode has characters.`);
  const characterAt = await charactersOf(settings.order, charsetName);
  const bitmaps = new Map<number, Bitmap>();
  let [inkInCells, otherPixels, nameless, repeated] = [0, 0, 0, 0];
  for (let index = 0; index < count; index++) {
    const cell = gridCell(mask, settings, index);
    const ink = countPixels(cell, INK);
    const codePoint = characterAt(index);
    inkInCells += ink;
    if (codePoint === undefined || !isScalarValue(codePoint)) {
      if (ink > 0) nameless++;
    } else if (bitmaps.has(codePoint)) {
      if (ink > 0) repeated++;
    } else if (ink > 0 || BLANK_CHARACTER.test(String.fromCodePoint(codePoint))) {
      otherPixels += countPixels(cell, OTHER_COLOR);
      bitmaps.set(codePoint, {
        ...cell,
        data: cell.data.map((pixel) => (pixel === INK ? INK : BACKGROUND)),
      });
    }
  }
  if (inkInCells === 0) throw new UserError('None of its cells holds ink. Check the ink colour.');
  const inkOutside = countPixels(mask, INK) - inkInCells;
  const warnings = [
    inkOutside > 0 && `Left out, outside every cell: ${countOf(inkOutside, 'pixel')} of ink.`,
    otherPixels > 0 &&
      `Read as background: ${countOf(otherPixels, 'pixel')} of other colours than the ink.`,
    nameless > 0 && `Left out, with no character: ${countOf(nameless, 'drawn cell')}.`,
    repeated > 0 &&
      `Left out, for a character that an earlier cell has: ${countOf(repeated, 'drawn cell')}.`,
  ].filter((warning) => warning !== false);

  const standing = Array.from(STANDING_CHARACTERS).flatMap(
    (each) => bitmaps.get(each.charCodeAt(0)) ?? [],
  );
  const ascent = standing.map(inkExtent).at(0)?.bottom ?? defaultInfo('', cellSize).baseline;
  const glyphs = new Map(
    [...bitmaps].map(([codePoint, bitmap]) => [
      codePoint,
      { bitmap, left: 0, top: ascent, advance: cellSize.width },
    ]),
  );
  return { ascent, descent: cellSize.height - ascent, isBaselineGuessed: true, glyphs, warnings };
}
