import { isDeepStrictEqual } from 'node:util';
import { sameBytes, sameSize } from '../../core/bitmap';
import type { Change } from '../../core/document/change';
import type { FontDocument } from '../../core/document/document';
import { type Sheet, cellAt, endCodePoint, sameCell } from '../../core/sheets/sheet';

type Versions<Value> = readonly [saved: Value, edited: Value, onDisk: Value];

class Clash extends Error {}

/** Whether the edited version must replace the one on disk. Throws if both have changed. */
function isOursNewer<Value>(
  [saved, edited, onDisk]: Versions<Value>,
  isSame: (a: Value, b: Value) => boolean = isDeepStrictEqual,
): boolean {
  if (isSame(edited, saved) || isSame(edited, onDisk)) return false;
  if (isSame(onDisk, saved)) return true;
  throw new Clash();
}

function sameShape(a: Sheet, b: Sheet): boolean {
  return a.columns === b.columns && a.rows === b.rows && sameSize(a.cellSize, b.cellSize);
}

function sameSheet(a: Sheet | undefined, b: Sheet | undefined): boolean {
  if (!a || !b) return a === b;
  return sameShape(a, b) && sameBytes(a.pixels, b.pixels) && sameBytes(a.markers, b.markers);
}

function each<From, To>([a, b, c]: Versions<From>, pick: (from: From) => To): Versions<To> {
  return [pick(a), pick(b), pick(c)];
}

function* sheetChanges(fonts: Versions<FontDocument>, fileName: string): Generator<Change> {
  const sheets = each(fonts, (font) => font.sheet(fileName));
  const [saved, edited, onDisk] = sheets;
  if (sameSheet(saved, edited)) return;
  const isCellByCell = saved && edited && onDisk && !sameSheet(saved, onDisk);
  if (isCellByCell && sameShape(saved, edited) && sameShape(saved, onDisk)) {
    for (let codePoint = saved.firstCodePoint; codePoint < endCodePoint(saved); codePoint++) {
      const cells = each([saved, edited, onDisk], (sheet) => cellAt(sheet, codePoint));
      if (isOursNewer(cells, sameCell))
        yield { kind: 'cell', address: { fileName, codePoint }, cell: cells[1] };
    }
  } else if (isOursNewer(sheets, sameSheet)) {
    yield { kind: 'sheet', fileName, sheet: edited ?? null };
  }
}

function* allChanges(fonts: Versions<FontDocument>): Generator<Change> {
  const [saved, edited, onDisk] = fonts;
  const keysOf = (table: (font: FontDocument) => object): Set<string> =>
    new Set([saved, edited].flatMap((font) => Object.keys(table(font))));

  if (![saved, edited].some(({ info }) => sameSize(info.cellSize, onDisk.info.cellSize)))
    throw new Clash();
  const fileNames = new Set([...saved.sheets, ...edited.sheets].map((sheet) => sheet.fileName));
  const ofSheets = [...fileNames].flatMap((fileName) => [...sheetChanges(fonts, fileName)]);
  if (isOursNewer(each(fonts, (font) => font.info))) {
    if (!sameSize(edited.info.cellSize, onDisk.info.cellSize)) {
      // The cell size changes only while there are no sheets.
      for (const { fileName } of onDisk.sheets) {
        if (!sameSheet(saved.sheet(fileName), onDisk.sheet(fileName))) throw new Clash();
        yield { kind: 'sheet', fileName, sheet: null };
      }
    }
    yield { kind: 'info', info: edited.info };
  }
  yield* ofSheets;
  for (const codePoint of [...keysOf((font) => font.spacing.advances)].map(Number)) {
    const advances = each(fonts, (font) => font.spacing.advances[codePoint] ?? null);
    if (isOursNewer(advances)) yield { kind: 'advance', codePoint, advance: advances[1] };
  }
  for (const key of keysOf((font) => font.spacing.kerning)) {
    const [left, right] = (key.match(/\d+/g) ?? []).map(Number);
    const amounts = each(fonts, (font) => font.kerning(left, right));
    if (isOursNewer(amounts)) yield { kind: 'kerning', left, right, amount: amounts[1] };
  }
}

/**
 * The changes that carry the unsaved work over to the font that is on disk now, keeping what
 * others have changed there. Undefined if both have changed the same thing.
 */
export function rebase(...fonts: Versions<FontDocument>): Change[] | undefined {
  try {
    return [...allChanges(fonts)];
  } catch (error) {
    if (error instanceof Clash) return undefined;
    throw error;
  }
}

export function sameFont(a: FontDocument, b: FontDocument): boolean {
  return (
    isDeepStrictEqual([a.info, a.spacing], [b.info, b.spacing]) &&
    a.sheets.length === b.sheets.length &&
    a.sheets.every((sheet) => sameSheet(sheet, b.sheet(sheet.fileName)))
  );
}
