// What a font has and lacks, and the changes that queue the rest.
import { blankBitmap, copyBitmap } from '../bitmap';
import { MARKERS, type Marker, isSkipped } from '../sheets/sheet';
import { UNICODE_BLOCKS, type UnicodeBlock, isAssigned, isControl } from '../unicode/blocks';
import type { CellAddress, Change } from './change';
import { type Cover, coverCodePoints, ensureCells } from './cover';
import type { FontDocument } from './document';

/** `absent`: no sheet has the cell. `stray`: skipped for a stray pixel. */
export type Standing = 'glyph' | 'absent' | 'stray' | Exclude<Marker, 'none'>;

export function standingOf(font: FontDocument, codePoint: number): Standing {
  const address = font.addressOf(codePoint);
  const cell = address && font.cell(address);
  if (!cell) return 'absent';
  if (cell.marker !== 'none') return cell.marker;
  return isSkipped(cell) ? 'stray' : 'glyph';
}

/** Green is a decision, and a stray pixel is a drawing to mend: neither is queued. */
export function canQueue(standing: Standing): boolean {
  return standing === 'absent' || standing === 'red';
}

/** Marks these code points to do, and no others. A draft's ink is kept. */
export function queueAsToDo(
  font: FontDocument,
  codePoints: readonly number[],
  reservedFileNames: readonly string[] = [],
): Cover {
  const queued = codePoints.filter((codePoint) => canQueue(standingOf(font, codePoint)));
  const { changes, addresses } = ensureCells(font, queued, reservedFileNames);
  const blank = blankBitmap(font.info.cellSize);
  const marks = [...addresses.values()].map((address): Change => {
    const bitmap = copyBitmap(font.cell(address)?.bitmap ?? blank);
    return { kind: 'cell', address, cell: { bitmap, marker: 'blue' } };
  });
  return { changes: [...changes, ...marks], addresses };
}

/** Sheets for the parts of a block that have no cells: unassigned code points red, the rest blue. */
export function coverBlock(
  font: FontDocument,
  { first, last }: UnicodeBlock,
  reservedFileNames: readonly string[] = [],
): Cover {
  const absent: number[] = [];
  for (let codePoint = first; codePoint <= last; codePoint++)
    if (font.sheetsAt(codePoint).length === 0) absent.push(codePoint);
  return coverCodePoints(font, absent, {
    reservedFileNames,
    growsSheets: false,
    markerOf: (codePoint) => (codePoint <= last && isAssigned(codePoint) ? 'blue' : 'red'),
  });
}

export interface BlockCoverage {
  readonly block: UnicodeBlock;
  /** Assigned and not controls. `glyphCount` and `toDoCount` are of these. */
  readonly characterCount: number;
  readonly glyphCount: number;
  readonly toDoCount: number;
  /** Code points of any kind that no sheet has a cell for. */
  readonly absentCount: number;
}

export function* measureCoverage(font: FontDocument): Generator<void, BlockCoverage[]> {
  const coverages: BlockCoverage[] = [];
  for (const block of UNICODE_BLOCKS) {
    const coverage = { block, characterCount: 0, glyphCount: 0, toDoCount: 0, absentCount: 0 };
    for (let codePoint = block.first; codePoint <= block.last; codePoint++) {
      if (codePoint % 256 === 0) yield;
      const standing = standingOf(font, codePoint);
      if (standing === 'absent') coverage.absentCount++;
      if (isControl(codePoint) || !isAssigned(codePoint)) continue;
      coverage.characterCount++;
      if (standing === 'glyph') coverage.glyphCount++;
      else if (standing === 'blue') coverage.toDoCount++;
    }
    coverages.push(coverage);
  }
  return coverages;
}

/** The next cell with a marker in the browser's order, or the previous one, going round at the end. */
export function nextMarked(
  { sheets }: FontDocument,
  from: CellAddress,
  marker: Marker,
  direction: 1 | -1,
): CellAddress | undefined {
  const wanted = MARKERS.indexOf(marker);
  const start = sheets.findIndex(({ fileName }) => fileName === from.fileName);
  if (start < 0) return undefined;
  for (let step = 0; step <= sheets.length; step++) {
    const sheet = sheets[(start + step * direction + sheets.length) % sheets.length];
    const { markers, fileName, firstCodePoint } = sheet;
    const edge = direction > 0 ? 0 : markers.length - 1;
    const at = step === 0 ? from.codePoint - firstCodePoint + direction : edge;
    if (at < 0) continue;
    const index = direction > 0 ? markers.indexOf(wanted, at) : markers.lastIndexOf(wanted, at);
    if (index >= 0) return { fileName, codePoint: firstCodePoint + index };
  }
  return undefined;
}
