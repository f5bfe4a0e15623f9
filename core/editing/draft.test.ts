import { expect, it, vi } from 'vitest';
import { INK, toTextArt } from '../bitmap';
import { createSheet } from '../sheets/sheet';
import { cellChange, cellOf, fontOf } from '../testing/fonts';
import { fillBrush, lineBrush } from './brushes';
import { Draft } from './draft';

function setUp(brush, start, mirror = {}) {
  const sheet = createSheet(0, 4096, { width: 4, height: 2 }, 'blue');
  const font = fontOf(sheet);
  const draft = new Draft(font, sheet);
  const reads = vi.spyOn(font, 'cell');
  const extend = brush({ draft, start, value: INK, mirror });
  const moveTo = (x, y) => {
    extend({ x, y }, false);
    return draft
      .takeChanges()
      .map(({ address, cell }) => [address.codePoint, cell.marker, ...toTextArt(cell.bitmap)]);
  };
  return { moveTo, reads };
}

it('reads only the cells under a stroke, and leaves those that it withdraws from to do', () => {
  const { moveTo, reads } = setUp(lineBrush, { x: 3, y: 2 });
  expect(moveTo(4, 2)).toEqual([
    [16, 'none', '...#', '....'],
    [17, 'none', '#...', '....'],
  ]);
  expect(moveTo(3, 3)).toEqual([
    [16, 'none', '...#', '...#'],
    [17, 'blue', '....', '....'],
  ]);
  expect(reads).toHaveBeenCalledTimes(2);
});

it.each([
  ['£', 'red', [], 'none'],
  ['£', 'red', ['.#'], 'red'],
  ['\u0085', 'red', [], 'red'],
  ['£', 'green', [], 'green'],
])('drawing on %j, %s with %j, leaves it %s', (character, marker, rows, after) => {
  const codePoint = character.codePointAt(0);
  const font = fontOf(createSheet(codePoint, 1, { width: 6, height: 12 }, 'none'));
  font.apply([cellChange(codePoint, codePoint, cellOf(rows, marker))]);
  const draft = new Draft(font, font.sheets[0]);
  draft.set({ x: 0, y: 0 }, INK);
  expect(draft.takeChanges()[0].cell.marker).toBe(after);
  draft.reset();
  expect(draft.takeChanges()[0].cell.marker).toBe(marker);
});

it('keeps fills and reflections in their own cell', () => {
  expect(setUp(fillBrush, { x: 5, y: 0 }).moveTo(5, 0)).toEqual([[1, 'none', '####', '####']]);
  const { moveTo } = setUp(lineBrush, { x: 6, y: 0 }, { x: 1.5, y: 1 });
  expect(moveTo(7, 0)).toEqual([[1, 'none', '#.##', '#.##']]);
});
