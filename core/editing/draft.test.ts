import { expect, it, vi } from 'vitest';
import { INK, toTextArt } from '../bitmap';
import { createSheet } from '../sheets/sheet';
import { fontOf } from '../testing/fonts';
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

it('keeps fills and reflections in their own cell', () => {
  expect(setUp(fillBrush, { x: 5, y: 0 }).moveTo(5, 0)).toEqual([[1, 'none', '####', '####']]);
  const { moveTo } = setUp(lineBrush, { x: 6, y: 0 }, { x: 1.5, y: 1 });
  expect(moveTo(7, 0)).toEqual([[1, 'none', '#.##', '#.##']]);
});
