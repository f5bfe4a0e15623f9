import { expect, it } from 'vitest';
import { toTextArt } from '../bitmap';
import { History } from '../document/history';
import { createSheet } from '../sheets/sheet';
import { cellChange, cellOf, fontOf } from '../testing/fonts';
import {
  clear,
  embolden,
  flipHorizontally,
  flipVertically,
  invert,
  nudge,
  rotate,
  slant,
} from './glyph-transforms';
import { transformCells } from './transform-cells';

const SIZE = { width: 6, height: 8 };
const cell = (art) => cellOf(art.split(' '), 'none', SIZE);
const rows = (art) => toTextArt(cell(art).bitmap);
const TALL_L = '# # # # # # #####';

/** A font whose letters are five wide, with its baseline under row 6. */
function setUp(art) {
  const font = fontOf(createSheet(0, 8, SIZE, 'none'));
  font.apply([cellChange(0, 0x48, cell('#...# ##### #...#')), cellChange(0, 1, cell(art))]);
  const history = new History(font, 'start', () => {});
  const address = font.addressOf(1);
  const apply = (...transforms) => {
    for (const each of transforms) transformCells(font, history, 'Edit', [address], each);
    return toTextArt(font.cell(address).bitmap);
  };
  return { font, history, apply };
}

it.each([
  ['flips a b to a d', flipHorizontally, '# #### #...# ####', '....# .#### #...# .####'],
  ['flips a bracket to its partner', flipHorizontally, '...# ..# ...#', '.# ..# .#'],
  ['flips wide ink in place', flipHorizontally, '.##### .#', '.##### .....#'],
  ['flips an n to a u', flipVertically, '. ### #.#', '. #.# ###'],
  ['turns right', rotate(true), '. .### .#', '. .## ..# ..#'],
  ['turns left, back into the cell', rotate(false), '# # ##', '..# ###'],
  ['emboldens and keeps counters', embolden, '#.#.# #...#', '#.#.## ##..##'],
  ['emboldens away from the edge', embolden, '.....#', '....##'],
  ['slants from the baseline', slant, TALL_L, '.# .# .# # # # #####'],
  ['slants a descender into the cell', slant, '. . . . . . # #', '. . . . . . .# #'],
  ['inverts the cell', invert, '###### '.repeat(7), '. . . . . . . ######'],
])('%s', (_, transform, before, after) => {
  expect(setUp(before).apply(transform)).toEqual(rows(after));
});

it('turns a glyph that is taller than the cell is wide without loss', () => {
  expect(setUp(TALL_L).apply(...Array(4).fill(rotate(true)))).toEqual(rows(TALL_L));
});

it('widens the own advance of a glyph that it emboldens', () => {
  const { font, apply } = setUp('#');
  font.apply([{ kind: 'advance', codePoint: 1, advance: 2 }]);
  apply(embolden);
  expect(font.advance(1)).toBe(3);
});

it('brings nudged ink back, also after an undo, but not after a clear', () => {
  const { history, apply } = setUp('# ##');
  const [left, right] = [nudge(-1, 0), nudge(1, 0)];
  expect(apply(left, left, left)).toEqual(rows(''));
  expect(apply(right, right, right)).toEqual(rows('# ##'));
  history.undo();
  expect(apply(right)).toEqual(rows('# ##'));
  expect(apply(left, clear, right)).toEqual(rows(''));
});
