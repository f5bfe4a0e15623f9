// Makes room in a font: rows and sheets for code points that have no cell.
import { sheetFileName } from '../sheets/file-name';
import {
  MARKERS,
  type Marker,
  NEW_SHEET_COLUMNS,
  type Sheet,
  cellCount,
  createSheet,
  endCodePoint,
  withRows,
} from '../sheets/sheet';
import { UserError } from '../errors';
import { MAX_CODE_POINT, formatCodePoint } from '../unicode/code-point';
import type { CellAddress, Change } from './change';
import type { FontDocument } from './document';

/** Past this a sheet is unwieldy in a paint program, and slow to save. */
export const MAX_SHEET_CELLS = 4096;
/** A longer run of unwanted cells costs more in scrolling than another file does. */
const MAX_BRIDGED_CELLS = 128;

export interface Cover {
  readonly changes: Change[];
  /** Where each code point's cell is once the changes are applied. */
  readonly addresses: Map<number, CellAddress>;
}

/** A sheet as it will be. Its arrays are made once its size is known. */
interface Plan {
  readonly existing?: Sheet;
  readonly fileName: string;
  readonly first: number;
  readonly columns: number;
  end: number;
}

/** The usual name, with more zeros if a file that must not be overwritten has it. */
function freeFileName(first: number, takenNames: ReadonlySet<string>): string {
  let name = sheetFileName(first);
  while (takenNames.has(name.toLowerCase())) name = name.replace('+', '+0');
  return name;
}

function build(font: FontDocument, plan: Plan, markerOf: (codePoint: number) => Marker): Sheet {
  const { existing, fileName, first, columns, end } = plan;
  const rows = (end - first) / columns;
  const sheet = existing
    ? withRows(existing, rows)
    : { ...createSheet(first, rows, font.info.cellSize, 'red', columns), fileName };
  for (let index = existing ? cellCount(existing) : 0; index < sheet.markers.length; index++)
    sheet.markers[index] = MARKERS.indexOf(markerOf(first + index));
  return sheet;
}

function planOf(existing: Sheet): Plan {
  const { fileName, firstCodePoint: first, columns } = existing;
  return { existing, fileName, first, columns, end: endCodePoint(existing) };
}

export interface CoverOptions {
  /** Files that exist but are not sheets of the font, such as unreadable ones. */
  readonly reservedFileNames?: readonly string[];
  /** The marker of each new cell. */
  readonly markerOf: (codePoint: number) => Marker;
  /** Whether a sheet that the font already has may grow. */
  readonly growsSheets: boolean;
}

/** Gives each code point a cell, overlapping no sheet. */
export function coverCodePoints(
  font: FontDocument,
  codePoints: Iterable<number>,
  { reservedFileNames = [], markerOf, growsSheets }: CoverOptions,
): Cover {
  const { sheets } = font;
  const takenNames = new Set(
    [...reservedFileNames, ...sheets.map(({ fileName }) => fileName)].map((n) => n.toLowerCase()),
  );
  const addresses = new Map<number, CellAddress>();
  const changed = new Set<Plan>();
  /** Of the sheets that start below the code point in hand, the one that ends last. */
  let below: Plan | undefined;
  let aboveIndex = 0;

  for (const codePoint of [...codePoints].sort((a, b) => a - b)) {
    if (!Number.isInteger(codePoint) || codePoint < 0 || codePoint > MAX_CODE_POINT)
      throw new UserError(`${formatCodePoint(codePoint)} is outside Unicode.`);
    const address = font.addressOf(codePoint);
    if (address) {
      addresses.set(codePoint, address);
      continue;
    }
    for (; aboveIndex < sheets.length; aboveIndex++) {
      const sheet = sheets[aboveIndex];
      if (sheet.firstCodePoint > codePoint) break;
      if (endCodePoint(sheet) > (below?.end ?? 0)) below = planOf(sheet);
    }
    if (!below || codePoint >= below.end) {
      const limit = sheets.at(aboveIndex)?.firstCodePoint ?? MAX_CODE_POINT + 1;
      const end = below && (growsSheets || !below.existing) && grownEnd(below, codePoint, limit);
      if (below && end) {
        below.end = end;
      } else {
        const first = Math.max(below?.end ?? 0, codePoint - (codePoint % NEW_SHEET_COLUMNS));
        const columns = Math.min(NEW_SHEET_COLUMNS, limit - first);
        below = { fileName: freeFileName(first, takenNames), first, columns, end: first + columns };
      }
      changed.add(below);
    }
    addresses.set(codePoint, { fileName: below.fileName, codePoint });
  }
  const changes = [...changed].map((plan): Change => ({
    kind: 'sheet',
    fileName: plan.fileName,
    sheet: build(font, plan, markerOf),
  }));
  return { changes, addresses };
}

/** Where a sheet would end with rows added to reach a code point, if it should be given them. */
function grownEnd(plan: Plan, codePoint: number, limit: number): number | undefined {
  const end = plan.end + Math.ceil((codePoint + 1 - plan.end) / plan.columns) * plan.columns;
  const fits =
    end <= limit && end - plan.first <= MAX_SHEET_CELLS && codePoint - plan.end < MAX_BRIDGED_CELLS;
  return fits && !plan.existing?.misreading ? end : undefined;
}

/**
 * Adds rows or sheets so that each code point has a cell. Every new cell is red, so none becomes
 * a blank glyph or a to-do: the caller appends its own cell changes to `changes`.
 */
export function ensureCells(
  font: FontDocument,
  codePoints: Iterable<number>,
  reservedFileNames: readonly string[] = [],
): Cover {
  return coverCodePoints(font, codePoints, {
    reservedFileNames,
    markerOf: () => 'red',
    growsSheets: true,
  });
}
