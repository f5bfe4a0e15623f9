// The edits that put glyphs at other code points: pasting, moving and copying.
import { INK, blankBitmap, copyBitmap, hasInk } from '../bitmap';
import type { CellAddress, Change } from '../document/change';
import { ensureCells } from '../document/cover';
import type { FontDocument } from '../document/document';
import { type KerningPair, kerningPairs } from '../document/spacing';
import { UserError } from '../errors';
import { type Cell, sameCell } from '../sheets/sheet';
import { MAX_CODE_POINT, formatCodePoint, isScalarValue } from '../unicode/code-point';
import { type Clip, countInk, fitToCell } from './clip';

export interface Placement {
  readonly changes: readonly Change[];
  readonly targets: readonly CellAddress[];
  /** Drawn glyphs that would be written over, other than those the designer selected for it. */
  readonly overwritten: readonly number[];
}

export interface PlaceOptions {
  /** Files that exist but are not sheets of the font. */
  readonly reservedFileNames?: readonly string[];
}

function targetCells(
  font: FontDocument,
  codePoints: readonly number[],
  { reservedFileNames }: PlaceOptions,
): { changes: Change[]; targets: CellAddress[] } {
  const unfit = codePoints.find((codePoint) => !isScalarValue(codePoint));
  if (unfit !== undefined) {
    throw new UserError(
      unfit > MAX_CODE_POINT
        ? 'The glyphs would run past U+10FFFF, where Unicode ends.'
        : `${formatCodePoint(unfit)} is a surrogate and cannot hold a glyph.`,
    );
  }
  const { changes, addresses } = ensureCells(font, codePoints, reservedFileNames);
  return { changes, targets: codePoints.flatMap((codePoint) => addresses.get(codePoint) ?? []) };
}

function wouldOverwrite(old: Cell | undefined, cell: Cell): boolean {
  return old !== undefined && hasInk(old.bitmap) && !sameCell(old, cell);
}

/** Leaves cells to do rather than blank, which would be glyphs that print nothing. */
export function vacate(font: FontDocument, addresses: readonly CellAddress[]): Change[] {
  const bitmap = blankBitmap(font.info.cellSize);
  return addresses.flatMap((address): Change[] => {
    const old = font.cell(address)?.marker;
    if (!old) return [];
    return [
      { kind: 'cell', address, cell: { bitmap, marker: old === 'none' ? 'blue' : old } },
      ...advanceChange(font, address.codePoint, null),
    ];
  });
}

function advanceChange(font: FontDocument, codePoint: number, advance: number | null): Change[] {
  const isIdle = advance === null && font.spacing.advances[codePoint] === undefined;
  return isIdle ? [] : [{ kind: 'advance', codePoint, advance }];
}

/** Glyphs keep the gaps that they had between them, if that is known. */
function offsetsOf(clips: readonly Clip[]): number[] {
  const codePoints = clips.map(({ codePoint }) => codePoint ?? NaN);
  const ascend = codePoints.every((each, index) => each > (codePoints[index - 1] ?? -1));
  return codePoints.map((each, index) => (ascend ? each - codePoints[0] : index));
}

function merged(old: Cell, added: Cell): Cell {
  const data = old.bitmap.data.map((pixel, i) => (added.bitmap.data[i] === INK ? INK : pixel));
  const becomesGlyph = hasInk(added.bitmap) && (old.marker === 'blue' || !hasInk(old.bitmap));
  return { bitmap: { ...old.bitmap, data }, marker: becomesGlyph ? added.marker : old.marker };
}

/**
 * One clip fills every selected cell, and as many clips as cells go one to each. Any other number
 * run on from the first selected cell. `lostPixels` counts the ink that does not fit.
 */
export function planPaste(
  font: FontDocument,
  clips: readonly Clip[],
  selected: readonly CellAddress[],
  options: PlaceOptions & { readonly merge: boolean },
): Placement & { readonly lostPixels: number } {
  const { changes, targets } =
    clips.length === 1 || clips.length === selected.length
      ? { changes: [] as Change[], targets: [...selected] }
      : targetCells(
          font,
          offsetsOf(clips).map((offset) => selected[0].codePoint + offset),
          options,
        );
  const bitmaps = clips.map(({ bitmap }) => fitToCell(bitmap, font.info.cellSize));
  const chosen = new Set(selected.map(({ codePoint }) => codePoint));
  const overwritten: number[] = [];
  targets.forEach((address, index) => {
    const { marker = 'none', advance } = clips[index % clips.length];
    const cell = { bitmap: bitmaps[index % clips.length], marker };
    const old = font.cell(address);
    const { codePoint } = address;
    changes.push({ kind: 'cell', address, cell: options.merge && old ? merged(old, cell) : cell });
    if (!chosen.has(codePoint) && wouldOverwrite(old, cell)) overwritten.push(codePoint);
    if (!options.merge && advance !== undefined)
      changes.push(...advanceChange(font, codePoint, advance));
  });
  const lostPixels = clips.reduce(
    (sum, { bitmap }, index) => sum + countInk(bitmap) - countInk(bitmaps[index]),
    0,
  );
  return { changes, targets, overwritten, lostPixels };
}

/** The pairs of a glyph that is written over go with it. A copy kerns as its original does. */
function relocateKerning(
  font: FontDocument,
  to: ReadonlyMap<number, number>,
  keepsSource: boolean,
): Change[] {
  const targets = new Set(to.values());
  const placesOf = (codePoint: number): number[] => {
    const moved = to.get(codePoint);
    const stays = !targets.has(codePoint) && (keepsSource || moved === undefined);
    return [...(stays ? [codePoint] : []), ...(moved === undefined ? [] : [moved])];
  };
  const touched = kerningPairs(font.spacing).filter(({ left, right }) =>
    [left, right].some((side) => to.has(side) || targets.has(side)),
  );
  const placed = touched.flatMap(({ left, right, amount }): KerningPair[] =>
    placesOf(left).flatMap((newLeft) =>
      placesOf(right).map((newRight) => ({ left: newLeft, right: newRight, amount })),
    ),
  );
  return [...touched.map((pair) => ({ ...pair, amount: 0 })), ...placed].map((pair) => ({
    kind: 'kerning',
    ...pair,
  }));
}

/** Shifts cells so that the lowest lands on `firstTarget`. The two ranges may overlap. */
export function planRelocation(
  font: FontDocument,
  sources: readonly CellAddress[],
  firstTarget: number,
  options: PlaceOptions & { readonly keepsSource: boolean },
): Placement {
  const { keepsSource } = options;
  const lowest = sources.reduce((least, { codePoint }) => Math.min(least, codePoint), Infinity);
  const to = new Map(sources.map(({ codePoint }) => [codePoint, codePoint - lowest + firstTarget]));
  if (to.size < sources.length)
    throw new UserError('Two of the selected cells have the same code point. Select only one.');
  const cover = targetCells(font, [...to.values()], options);
  const { targets } = cover;
  const changes = [...cover.changes, ...(keepsSource ? [] : vacate(font, sources))];
  const overwritten: number[] = [];
  sources.forEach((source, index) => {
    const original = font.cell(source);
    if (!original) return;
    const cell = { ...original, bitmap: copyBitmap(original.bitmap) };
    const address = targets[index];
    const { codePoint } = address;
    const movesAway = !keepsSource && to.has(codePoint);
    if (!movesAway && wouldOverwrite(font.cell(address), cell)) overwritten.push(codePoint);
    changes.push(
      { kind: 'cell', address, cell },
      ...advanceChange(font, codePoint, font.spacing.advances[source.codePoint] ?? null),
    );
  });
  return { changes: changes.concat(relocateKerning(font, to, keepsSource)), targets, overwritten };
}
