import fc from 'fast-check';
import { unicodeName } from 'unicode-name';
import { describe, expect, it } from 'vitest';
import { fromTextArt, hasInk, toTextArt } from '../bitmap';
import { drawBlock } from './block-elements';
import { boxArms } from './box-arms';
import { boxLines, drawBox } from './box-drawing';
import { drawBraille } from './braille';
import { GRAPHIC_SETS, codePointsOf } from './generators';
import { inkOf } from './ink';

const [BOXES, BLOCKS, BRAILLE] = GRAPHIC_SETS.map(codePointsOf);
const sizesFrom = (width, height) =>
  fc.record({
    width: fc.integer({ min: width, max: 64 }),
    height: fc.integer({ min: height, max: 64 }),
  });
const forSizes = (width, height, check) =>
  fc.assert(fc.property(sizesFrom(width, height), check), {
    seed: 1,
    numRuns: 10,
    examples: [[{ width, height }], [{ width: Math.max(6, width), height: 12 }]],
  });
const sideBySide = (characters, draw) => {
  const arts = [...characters].map((each) => toTextArt(draw(each.codePointAt(0))));
  return arts[0].map((_, y) => arts.map((art) => art[y]).join(' '));
};

function edgesOf(bitmap) {
  const rows = toTextArt(bitmap);
  const column = (x) => rows.map((row) => row.at(x)).join('');
  return { up: rows[0], down: rows.at(-1), left: column(0), right: column(-1) };
}

/** Pixels that touch at a corner belong together. */
function countPieces(bitmap) {
  const left = new Set(inkOf(bitmap).map(({ x, y }) => y * 100 + x));
  let count = 0;
  for (const start of left) {
    count++;
    for (const stack = [start]; stack.length > 0;) {
      const at = stack.pop();
      if (left.delete(at)) stack.push(...[-101, -100, -99, -1, 1, 99, 100, 101].map((d) => at + d));
    }
  }
  return count;
}

describe('box drawing', () => {
  it('has the arms that the Unicode names give', () => {
    const words = {
      up: /UP|VERTICAL/,
      down: /DOWN|VERTICAL/,
      left: /LEFT|HORIZONTAL/,
      right: /RIGHT|HORIZONTAL/,
    };
    for (const codePoint of BOXES) {
      const name = unicodeName(codePoint);
      const parts = name.replace(/\w+ DASH/, '').split(' AND ');
      const weightIn = (part) => /LIGHT|SINGLE|HEAVY|DOUBLE/.exec(part)?.[0];
      const arms = Object.entries(words).map(([side, word]) => {
        const part = parts.find((each) => word.test(each));
        const weight = part ? (weightIn(part) ?? weightIn(parts[0])) : 'none';
        return [side, weight.toLowerCase().replace('single', 'light')];
      });
      const expected = { ...Object.fromEntries(arms), dashed: name.includes('DASH') };
      expect(boxArms(codePoint), name).toEqual(name.includes('DIAGONAL') ? undefined : expected);
    }
  });

  it('meets every line of the same weight at the edge, and is in one piece unless double', () => {
    forSizes(5, 5, (size) => {
      const straight = { none: '  ', light: '─│', heavy: '━┃', double: '═║' };
      const edgeOf = (character) =>
        edgesOf(
          character === ' ' ? drawBraille(0x2800, size) : drawBox(character.codePointAt(0), size),
        );
      const wanted = Object.fromEntries(
        Object.entries(straight).map(([weight, [across, down]]) => {
          const [{ left }, { up }] = [edgeOf(across), edgeOf(down)];
          return [weight, { up, down: up, left, right: left }];
        }),
      );
      expect(new Set(Object.values(wanted).map(({ up }) => up)).size).toBe(4);
      for (const codePoint of BOXES) {
        const { dashed = true, ...arms } = boxArms(codePoint) ?? {};
        if (dashed) continue;
        const bitmap = drawBox(codePoint, size);
        const edges = Object.entries(arms).map(([side, weight]) => [side, wanted[weight][side]]);
        expect(edgesOf(bitmap), unicodeName(codePoint)).toEqual(Object.fromEntries(edges));
        if (!Object.values(arms).includes('double')) expect(countPieces(bitmap)).toBe(1);
      }
    });
  });

  it('draws all 128 differently, and cuts dashed lines as often as their names say', () => {
    forSizes(8, 8, (size) => {
      expect(new Set(BOXES.map((each) => drawBox(each, size).data.join(''))).size).toBe(128);
      const pieces = [...'╌╏┅┆┈┋'].map((each) => countPieces(drawBox(each.codePointAt(0), size)));
      expect(pieces).toEqual([2, 2, 3, 3, 4, 4]);
    });
  });

  it('joins double lines rail to rail', () => {
    expect(sideBySide('╔╬╤╟╪╘', (each) => drawBox(each, { width: 5, height: 5 }))).toEqual([
      '..... .#.#. ..... .#.#. ..#.. ..#..',
      '.#### ##.## ##### .#.#. ##### ..###',
      '.#... ..... ..... .#.## ..#.. ..#..',
      '.#.## ##.## ##### .#.#. ##### ..###',
      '.#.#. .#.#. ..#.. .#.#. ..#.. .....',
    ]);
  });

  it('follows the lines that a font already has', () => {
    const size = { width: 5, height: 4 };
    const lines = boxLines(
      size,
      fromTextArt(['', '#####', '', '']),
      fromTextArt(Array(4).fill('..##.')),
    );
    expect(toTextArt(drawBox(0x250c, size, lines))).toEqual(['.....', '..###', '..##.', '..##.']);
  });
});

describe('block elements', () => {
  it('fill the cell exactly with their opposites', () => {
    forSizes(1, 1, (size) => {
      for (const set of [
        '█',
        '▀▄',
        '▌▐',
        '░▓',
        '▘▝▖▗',
        '▚▞',
        '▙▝',
        '▛▗',
        '▜▖',
        '▟▘',
        '▘▝▄',
        '▘▗▞',
      ]) {
        const parts = [...set].map((each) => drawBlock(each.codePointAt(0), size).data);
        const isFilledOnce = (_, i) => parts.filter((part) => part[i]).length === 1;
        expect(parts[0].every(isFilledOnce), set).toBe(true);
      }
    });
  });

  it('grow by eighths, to the nearest pixel', () => {
    forSizes(8, 8, (size) => {
      for (let count = 1; count <= 8; count++) {
        const lower = edgesOf(drawBlock(0x2580 + count, size)).left;
        const left = edgesOf(drawBlock(0x2590 - count, size)).up;
        expect(lower).toMatch(new RegExp(`^\\.*#{${Math.round((count * size.height) / 8)}}$`));
        expect(left).toMatch(new RegExp(`^#{${Math.round((count * size.width) / 8)}}\\.*$`));
      }
    });
  });
});

describe('Braille', () => {
  it('puts each dot where its Unicode name says', () => {
    for (const codePoint of BRAILLE) {
      const dots = unicodeName(codePoint).replace(/\D/g, '');
      const rows = ['14', '25', '36', '78'].map((row) =>
        row.replace(/./g, (dot) => (dots.includes(dot) ? '#' : '.')),
      );
      expect(toTextArt(drawBraille(codePoint, { width: 2, height: 4 }))).toEqual(rows);
    }
  });

  it('keeps eight equal dots apart', () => {
    forSizes(4, 8, (size) => {
      const all = drawBraille(0x28ff, size);
      expect(countPieces(all)).toBe(8);
      expect(inkOf(all).length).toBe(8 * inkOf(drawBraille(0x2801, size)).length);
    });
  });
});

it('leaves no box or block blank, even in a tiny cell', () => {
  for (const size of [
    { width: 2, height: 2 },
    { width: 3, height: 5 },
    { width: 4, height: 6 },
  ]) {
    expect(BOXES.filter((each) => !hasInk(drawBox(each, size)))).toEqual([]);
    expect(BLOCKS.filter((each) => !hasInk(drawBlock(each, size)))).toEqual([]);
  }
});
