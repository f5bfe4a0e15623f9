import { hasInk, isStray } from '../bitmap';
import type { FontDocument } from '../document/document';
import {
  type Cell,
  type Misreading,
  type Sheet,
  cellAt,
  endCodePoint,
  hasStrays,
  isSkipped,
} from '../sheets/sheet';
import { formatCodePoint, isScalarValue } from '../unicode/code-point';
import { countOf } from '../words';
import { PageSurvey } from './page-survey';
import type { Problem } from './problem';

/** Whether a cell seems to hold a glyph, and yields none. */
function isDropped(sheet: Sheet, codePoint: number): boolean {
  const { marker, bitmap } = cellAt(sheet, codePoint);
  if (marker !== 'none') return false;
  return isScalarValue(codePoint) ? !sheet.misreading && hasStrays(bitmap) : hasInk(bitmap);
}

/** Most pages have no stray pixel, which one pass over their pixels shows. */
function droppedAmong(sheet: Sheet, pageFirst: number, pageEnd: number): number[] {
  const first = Math.max(pageFirst, sheet.firstCodePoint);
  const end = Math.min(pageEnd, endCodePoint(sheet));
  if (first >= end) return [];
  const { width, height } = sheet.cellSize;
  const offsetOf = (codePoint: number): number =>
    (codePoint - sheet.firstCodePoint) * width * height;
  const data = sheet.pixels.subarray(offsetOf(first), offsetOf(end));
  // The surrogates are whole pages.
  if (isScalarValue(first) && !hasStrays({ width, height: height * (end - first), data }))
    return [];
  return Array.from({ length: end - first }, (_, i) => first + i).filter((each) =>
    isDropped(sheet, each),
  );
}

const DROPPED = new PageSurvey((font, first, end) =>
  font.sheets.flatMap((sheet) =>
    droppedAmong(sheet, first, end).map((codePoint) => ({ sheet, codePoint })),
  ),
);

/** Whatever makes a compiled font differ from what its sheets seem to show. */
export function* findSheetProblems(font: FontDocument): Generator<Problem | null, void> {
  const droppedBySheet = new Map(font.sheets.map((sheet) => [sheet, [] as number[]]));
  yield* DROPPED.visit(font, ({ sheet, codePoint }) => droppedBySheet.get(sheet)?.push(codePoint));
  let coveredEnd = 0;
  for (const [sheet, dropped] of droppedBySheet) {
    const { fileName, misreading } = sheet;
    if (misreading) {
      const message = `${fileName} ${describeMisreading(misreading)}.`;
      const codePoint = sheet.firstCodePoint;
      yield {
        severity: 'warning',
        kind: misreading.cause,
        message,
        fileName,
        codePoint,
        fix: 'convertSheet',
      };
    }
    if (sheet.firstCodePoint < coveredEnd) yield* findHiddenGlyphs(font, sheet, coveredEnd);
    coveredEnd = Math.max(coveredEnd, endCodePoint(sheet));
    yield* describeDropped(sheet, dropped);
  }
}

function describeMisreading(misreading: Misreading): string {
  switch (misreading.cause) {
    case 'darkOnWhite':
      return 'looks like dark ink on white, but sheets are read as white ink on black';
    case 'darkOnTransparent':
      return 'looks like dark ink on a transparent background, but only white counts as ink';
    case 'enlarged':
      return `looks enlarged ${misreading.factor}x, but sheets are read at one image pixel per font pixel`;
  }
}

function* describeDropped(sheet: Sheet, codePoints: readonly number[]): Generator<Problem, void> {
  const { fileName } = sheet;
  const outsideUnicode: number[] = [];
  for (const codePoint of codePoints) {
    if (isScalarValue(codePoint)) yield strayProblem(sheet, codePoint, cellAt(sheet, codePoint));
    else outsideUnicode.push(codePoint);
  }
  if (outsideUnicode.length > 0) {
    const [codePoint] = outsideUnicode;
    const message = `${fileName} has ink in ${countOf(outsideUnicode.length, 'cell')} from ${formatCodePoint(codePoint)}, where surrogates and values past U+10FFFF yield no glyph.`;
    yield { severity: 'warning', kind: 'notACharacter', message, fileName, codePoint };
  }
}

function strayProblem(sheet: Sheet, codePoint: number, { bitmap }: Cell): Problem {
  const first = bitmap.data.findIndex(isStray);
  const pixel = { x: first % bitmap.width, y: Math.floor(first / bitmap.width) };
  const index = codePoint - sheet.firstCodePoint;
  const sheetX = (index % sheet.columns) * bitmap.width + pixel.x;
  const sheetY = Math.floor(index / sheet.columns) * bitmap.height + pixel.y;
  const count = bitmap.data.filter(isStray).length;
  const others =
    count > 1 ? ` (nor ${count === 2 ? 'is 1 other' : `are ${count - 1} others`})` : '';
  return {
    severity: 'warning',
    kind: 'strayPixel',
    message: `${formatCodePoint(codePoint)} is skipped: its pixel (${pixel.x}, ${pixel.y}), at (${sheetX}, ${sheetY}) in ${sheet.fileName}, is neither black nor white${others}.`,
    fileName: sheet.fileName,
    codePoint,
    pixel,
    fix: 'mendStrays',
  };
}

/** One warning for each lower sheet that wins over glyphs of this one. */
function* findHiddenGlyphs(
  font: FontDocument,
  sheet: Sheet,
  coveredEnd: number,
): Generator<Problem, void> {
  const { fileName } = sheet;
  const hiddenBy = new Map<string, { codePoint: number; count: number }>();
  const end = Math.min(coveredEnd, endCodePoint(sheet));
  for (let codePoint = sheet.firstCodePoint; codePoint < end; codePoint++) {
    const winner = font.addressOf(codePoint)?.fileName;
    if (!winner || winner === fileName || isSkipped(cellAt(sheet, codePoint))) continue;
    const hidden = hiddenBy.get(winner) ?? { codePoint, count: 0 };
    hiddenBy.set(winner, { ...hidden, count: hidden.count + 1 });
  }
  for (const [winner, { codePoint, count }] of hiddenBy) {
    const message = `${fileName} overlaps ${winner}, which wins for ${countOf(count, 'glyph')} from ${formatCodePoint(codePoint)}.`;
    yield { severity: 'warning', kind: 'overlap', message, fileName, codePoint };
  }
}
