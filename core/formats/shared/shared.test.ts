import { expect, it } from 'vitest';
import { fromTextArt, toTextArt } from '../../bitmap';
import { cComment, cIdentifier } from './c-source';
import { listCodePoints } from '../../unicode/ranges';
import { kerningWarnings } from './cannot-hold';
import { cropToInk } from './glyphs';
import { packRows, unpackRows } from './rows';
import { codeRange, jobOf, numberedCells } from './testing/jobs';

it('crops a glyph to its ink without moving it', () => {
  const bitmap = fromTextArt(['....', '..#.', '.#..', '....']);
  const cropped = cropToInk({ bitmap, left: -2, top: 3, advance: 5 });
  expect(toTextArt(cropped.bitmap)).toEqual(['.#', '#.']);
  expect(cropped).toMatchObject({ left: -1, top: 2, advance: 5 });
});

it('packs rows, padded to bytes or not', () => {
  const bitmap = fromTextArt(['#.#', '.##', '#..']);
  expect([...packRows(bitmap, 0)]).toEqual([0b10101110, 0b00000000]);
  expect([...packRows(bitmap)]).toEqual([0xa0, 0x60, 0x80]);
  expect(unpackRows(Uint8Array.of(0xa0, 0x60, 0x80), bitmap)).toEqual(bitmap);
});

it('lists code points in a few runs', () => {
  expect(listCodePoints([0x41])).toBe('U+0041');
  expect(listCodePoints([9, 1, 3, 5, 6, 7, ...codeRange(20, 1019)])).toBe(
    'U+0001, U+0003, U+0005–U+0007, U+0009 and 1,000 more',
  );
});

it('warns only of the kerning within the subset', () => {
  const job = jobOf({ cells: numberedCells([65, 66, 67]), kerning: [[65, 66, -1]] });
  expect(kerningWarnings('It', job)).toEqual(['It holds no kerning. Left out: 1 kerning pair.']);
  expect(kerningWarnings('It', { ...job, codePoints: [65, 67] })).toEqual([]);
});

it('makes C identifiers and comments of any text', () => {
  expect(['8 Bit Café', 'int', 'size t', '点', '__x__'].map(cIdentifier)).toEqual([
    'font_8_Bit_Cafe',
    'font_int',
    'font_size_t_font',
    'font',
    'x',
  ]);
  expect(cComment('a\\ \r\n/*/ ???/')).toBe('// a\\.\n// / * / ? ? ?/\n');
});
