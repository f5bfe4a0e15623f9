import fc from 'fast-check';
import { expect, it } from 'vitest';
import { copySheet, createSheet, withRows } from '../sheets/sheet';
import { cellChange, cellOf, fontOf } from '../testing/fonts';
import { DEFAULT_CELL_SIZE } from './info';
import { mergeOutsideChange, sameFont } from './merge';
import { resizeChanges } from './resize';

const NAME = 'src_U+0000.png';
const blank = () => fontOf(createSheet(0, 2, DEFAULT_CELL_SIZE, 'none', 3));
const edited = (...changes) => {
  const font = blank();
  font.apply(changes);
  return font;
};
const CELLS = [cellOf([]), cellOf(['#']), cellOf(['#'], 'red'), cellOf(['.?'])];

/** Six cells, two advances, two pairs and the name, each with one of four values; 0 is the blank. */
function fontWith(values) {
  return edited(
    ...values.slice(0, 6).map((value, i) => cellChange(0, i, CELLS[value])),
    ...values
      .slice(6, 8)
      .map((value, i) => ({ kind: 'advance', codePoint: i, advance: value || null })),
    ...values.slice(8, 10).map((amount, left) => ({ kind: 'kerning', left, right: 1, amount })),
    { kind: 'info', info: { ...blank().info, name: `Font ${values[10]}` } },
  );
}

it('keeps every one-sided change, asks about exactly the others, and can be undone', () => {
  const values = fc.array(fc.nat(3), { minLength: 11, maxLength: 11 });
  const sides = fc.array(fc.constantFrom('ours', 'theirs'), { minLength: 11, maxLength: 11 });
  fc.assert(
    fc.property(values, values, values, sides, (base, ours, theirs, picked) => {
      const font = fontWith(ours);
      const change = { base: fontWith(base), theirs: fontWith(theirs) };
      // Cells, then the name, then spacing.
      const clashes = [0, 1, 2, 3, 4, 5, 10, 6, 7, 8, 9].filter(
        (i) => new Set([base[i], ours[i], theirs[i]]).size === 3,
      );
      const { conflicts } = mergeOutsideChange(font, change);
      expect(conflicts).toHaveLength(clashes.length);
      // All pairs get one side, since their order is not fixed.
      picked[9] = picked[8];
      const picks = new Map(conflicts.map(({ id }, n) => [id, picked[clashes[n]]]));
      const undo = font.apply(mergeOutsideChange(font, change, picks).changes);
      const expected = fontWith(
        base.map((value, i) => {
          if (clashes.includes(i)) return { ours, theirs }[picked[i]][i];
          return ours[i] === value ? theirs[i] : ours[i];
        }),
      );
      expect(font.toData()).toEqual(expected.toData());
      font.apply(undo);
      expect(font.toData()).toEqual(fontWith(ours).toData());
    }),
    { seed: 7, numRuns: 80 },
  );
});

it.each([
  ['grown', withRows(blank().sheets[0], 3), 0, 3],
  ['cut short', withRows(blank().sheets[0], 1), 1, 2],
  ['removed', null, 1, 2],
])('keeps a drawing in a sheet that was %s', (_, sheet, conflictCount, rows) => {
  const font = edited(cellChange(0, 5, CELLS[1]));
  const theirs = edited({ kind: 'sheet', fileName: NAME, sheet: sheet && copySheet(sheet) });
  const { changes, conflicts } = mergeOutsideChange(font, { base: blank(), theirs });
  font.apply(changes);
  expect(conflicts).toHaveLength(conflictCount);
  expect(font.sheet(NAME).rows).toBe(rows);
  expect(font.cell({ fileName: NAME, codePoint: 5 })).toEqual(CELLS[1]);
});

it('takes a new cell size, and asks first if there is unsaved work', () => {
  const resize = { cellSize: { width: 8, height: 16 }, anchor: { x: 0, y: 0 }, keepsSpacing: true };
  const change = { base: blank(), theirs: edited(...resizeChanges(blank(), resize)) };
  expect(mergeOutsideChange(blank(), change).conflicts).toEqual([]);
  const font = edited(cellChange(0, 5, CELLS[1]));
  expect(mergeOutsideChange(font, change)).toMatchObject({
    changes: [],
    conflicts: [{ id: 'font', ours: { cells: [CELLS[1]] }, theirs: { cells: { length: 1 } } }],
  });
  font.apply(mergeOutsideChange(font, change, new Map([['font', 'theirs']])).changes);
  expect(sameFont(font, change.theirs)).toBe(true);
});
