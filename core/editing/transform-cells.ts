import { type Bitmap, type Size, sameBytes } from '../bitmap';
import type { CellAddress, Change } from '../document/change';
import type { FontDocument } from '../document/document';
import type { History } from '../document/history';
import { MAX_ADVANCE_PX } from '../document/spacing';
import type { Transform } from './glyph-transforms';
import { type Patch, cropPatch, inkOf, trimPatch } from './patch';

const MAX_RECORDS_PER_CELL = 256;

function clipToCell(ink: Patch, cellSize: Size): Bitmap {
  const { width, height, data } = cropPatch(ink, {
    x: 0,
    y: 0,
    width: cellSize.width,
    height: cellSize.height,
  });
  return { width, height, data };
}

/** Ink that transforms pushed off its cell. It is kept until the glyph is drawn on. */
class Overflow {
  readonly #records = new Map<string, { stateId: string; ink: Patch }[]>();

  /** The cell's ink with whatever lies outside it. */
  inkOf(address: CellAddress, bitmap: Bitmap, stateId: string): Patch {
    const matches = (this.#records.get(keyOf(address)) ?? []).filter(({ ink }) =>
      sameBytes(clipToCell(ink, bitmap).data, bitmap.data),
    );
    // Ink at several distances can look the same; after an undo, only the state tells which it is.
    const record = matches.findLast((each) => each.stateId === stateId) ?? matches.at(-1);
    return record?.ink ?? inkOf(bitmap);
  }

  remember(address: CellAddress, ink: Patch, { width, height }: Size, stateId: string): void {
    const records = this.#records.get(keyOf(address));
    const fits =
      ink.x >= 0 && ink.y >= 0 && ink.x + ink.width <= width && ink.y + ink.height <= height;
    if (fits && !records) return;
    const kept = records?.slice(1 - MAX_RECORDS_PER_CELL) ?? [];
    this.#records.set(keyOf(address), [...kept, { stateId, ink }]);
  }
}

function keyOf({ fileName, codePoint }: CellAddress): string {
  return `${fileName}/${codePoint}`;
}

const overflows = new WeakMap<History, Overflow>();

/** One undoable step. Markers stay, so that a range of cells may include some that are to do. */
export function transformCells(
  font: FontDocument,
  history: History,
  label: string,
  addresses: readonly CellAddress[],
  transform: Transform,
): void {
  const overflow = overflows.get(history) ?? new Overflow();
  overflows.set(history, overflow);
  const { cellSize } = font.info;
  const changes: Change[] = [];
  const results: { address: CellAddress; ink: Patch }[] = [];
  for (const address of addresses) {
    const cell = font.cell(address);
    if (!cell) continue;
    const { codePoint } = address;
    const before = overflow.inkOf(address, cell.bitmap, history.stateId);
    const ink = trimPatch(transform.ofGlyph(before, font, codePoint));
    results.push({ address, ink });
    changes.push({ kind: 'cell', address, cell: { ...cell, bitmap: clipToCell(ink, cellSize) } });
    if (transform.widensAdvance && codePoint in font.spacing.advances) {
      const advance = Math.min(MAX_ADVANCE_PX, font.advance(codePoint) + ink.width - before.width);
      changes.push({ kind: 'advance', codePoint, advance });
    }
  }
  history.commit(label, changes);
  for (const { address, ink } of results)
    overflow.remember(address, ink, cellSize, history.stateId);
}
