import { expect, it } from 'vitest';
import { fromTextArt } from '../bitmap';
import { glyphBounds } from '../font/glyph-metrics';
import { artFont } from '../font/testing/art-font';
import { tracePixels } from '../outline/trace-pixels';
import { pixelFontAtWeight } from './pixel-weights';

const I = 0x69;

it('thickens a glyph, follows edits, and widens it only in a proportional font', () => {
  const { font, draw, source } = artFont({ i: ['#....', '.....'], m: ['###..', '.....'] });
  const bold = pixelFontAtWeight(font, 'bold');
  expect(pixelFontAtWeight(font, 'bold')).toBe(bold);
  expect(pixelFontAtWeight(font, 'light')).toBe(font);
  expect(bold.glyph(I)).toBe(bold.glyph(I));
  expect(bold.glyph(I).advance).toBe(5);
  expect(glyphBounds(bold.glyph(I))).toEqual({ xMin: 0, yMin: 0, xMax: 2, yMax: 1 });
  expect(pixelFontAtWeight(font, 'bold', 'dots').glyph(I).outline).toHaveLength(2);
  draw('i', ['.#...', '.....']);
  expect(glyphBounds(bold.glyph(I))).toMatchObject({ xMin: 1, xMax: 3 });
  source.apply([{ kind: 'advance', codePoint: I, advance: 3 }]);
  expect([bold.glyph(I).advance, bold.glyph(0x6d).advance]).toEqual([4, 6]);
});

it('keeps the gap between monospaced letters, and the counters within them', () => {
  const { font } = artFont({
    i: ['.###..', '#...#.', '#.#.#.', '..#...', '.###..', '..#...', '######'],
  });
  const expected = fromTextArt([
    '.###..',
    '##.##.',
    '#.#.#.',
    '..##..',
    '.####.',
    '..##..',
    '######',
  ]);
  expect(pixelFontAtWeight(font, 'bold').glyph(I).outline).toEqual(tracePixels(expected, 6));
});
