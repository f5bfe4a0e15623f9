import type { Change } from '../../core/document/change';
import { type FontData, FontDocument } from '../../core/document/document';
import { pairKey } from '../../core/document/spacing';

/** The net effect of many edits: only the last change to each cell, sheet, advance and pair. */
export class ChangeSet {
  /** By sheet: its replacement, if any, and then its cells. */
  readonly #bySheet = new Map<string, Map<number | 'whole', Change>>();
  readonly #others = new Map<string, Change>();

  add(changes: readonly Change[]): void {
    for (const change of changes) {
      if (change.kind === 'sheet') {
        this.#bySheet.set(change.fileName, new Map([['whole', change]]));
      } else if (change.kind === 'cell') {
        const { fileName, codePoint } = change.address;
        const ofSheet = this.#bySheet.get(fileName) ?? new Map<number | 'whole', Change>();
        this.#bySheet.set(fileName, ofSheet.set(codePoint, change));
      } else if (change.kind === 'kerning') {
        this.#others.set(`kerning ${pairKey(change.left, change.right)}`, change);
      } else {
        this.#others.set(change.kind === 'info' ? 'info' : `advance ${change.codePoint}`, change);
      }
    }
  }

  /** For `withChanges`: the order in which a cell size changed is not kept. */
  list(): Change[] {
    return [this.#others, ...this.#bySheet.values()].flatMap((each) => [...each.values()]);
  }
}

/** A new font, which shares nothing with `data`. Throws if the changes do not fit it. */
export function withChanges(data: FontData, changes: readonly Change[]): FontDocument {
  const net = new ChangeSet();
  net.add(changes);
  const list = net.list();
  const replaced = new Set(list.flatMap((each) => (each.kind === 'sheet' ? each.fileName : [])));
  const font = new FontDocument({ ...data, sheets: [] });
  font.apply(list.filter(({ kind }) => kind === 'info'));
  font.apply([
    ...data.sheets
      .filter(({ fileName }) => !replaced.has(fileName))
      .map((sheet): Change => ({ kind: 'sheet', fileName: sheet.fileName, sheet })),
    ...list,
  ]);
  return font;
}
