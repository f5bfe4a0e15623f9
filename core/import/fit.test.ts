import { expect, it } from 'vitest';
import { toTextArt } from '../bitmap';
import { standingOf } from '../document/coverage';
import { FontDocument } from '../document/document';
import { fitFont } from './fit';
import { listAll } from './list-all';
import { sourceFont, sourceGlyph } from './testing/source-font';

const artOf = (font: FontDocument, character: string) =>
  toTextArt(font.glyphBitmap(character.codePointAt(0)!)!);
const A = sourceGlyph(['#.', '##']);

it('keeps offsets, overhang, double width and kerning', () => {
  const j = sourceGlyph(['.#', '#.'], { left: -1, top: 1, advance: 2 });
  const kerning = [{ left: 0x41, right: 0x6a, amount: -1 }];
  const { data, warnings } = fitFont(
    sourceFont({ A, j, 一: sourceGlyph(['###.']) }, { kerning }),
    'file',
  );
  const font = new FontDocument(data);
  expect(font.info).toMatchObject({
    name: 'file',
    cellSize: { width: 5, height: 3 },
    origin: 1,
    baseline: 2,
  });
  expect(artOf(font, 'A')).toEqual(['.#...', '.##..', '.....']);
  expect(artOf(font, 'j')).toEqual(['.....', '.#...', '#....']);
  expect([0x41, 0x6a, 0x4e00].map((each) => font.advance(each))).toEqual([2, 2, 4]);
  expect(font.kerning(0x41, 0x6a)).toBe(-1);
  expect(warnings).toEqual([]);
});

it('sizes the cell by ink, not by padded boxes, and marks the other cells', () => {
  const padded = sourceGlyph(['....', '.#..', '....', '....', '....'], {
    left: -1,
    top: 3,
    advance: 2,
  });
  const font = new FontDocument(fitFont(sourceFont({ Ͷ: padded }), '').data);
  expect(font.info.cellSize).toEqual({ width: 2, height: 3 });
  expect([0x376, 0x377, 0x378].map((each) => standingOf(font, each))).toEqual([
    'glyph',
    'blue',
    'red',
  ]);
});

it('does not ask for controls to be drawn', () => {
  const { data } = fitFont(sourceFont({ '~': A }), '');
  expect(standingOf(new FontDocument(data), 0x7f)).toBe('green');
});

it('leaves out an outlier and says so, but refuses a font that is all too large', () => {
  const wide = sourceGlyph(['#'.repeat(65)]);
  const { data, warnings, glyphCount } = fitFont(sourceFont({ A, B: A, C: wide }), '');
  expect(data.info.cellSize).toEqual({ width: 2, height: 3 });
  expect(glyphCount).toBe(2);
  expect(warnings).toEqual([expect.stringMatching(/64x64.*1 glyph \(U\+0043\)/)]);
  expect(() => fitFont(sourceFont({ A, B: wide, C: wide }), '')).toThrow('64x64');
});

it('names every glyph that a forced cell cannot hold', () => {
  const wide = sourceGlyph(['###']);
  const { data, warnings } = fitFont(sourceFont({ A, B: wide, C: wide, D: wide, Z: wide }), '', {
    width: 2,
    height: 12,
  });
  expect(data.info.baseline).toBe(10);
  expect(warnings).toEqual([expect.stringContaining('4 glyphs (U+0042-U+0044, U+005A)')]);
  expect(standingOf(new FontDocument(data), 0x42)).toBe('blue');
  expect(listAll([2, 1])).toBe('U+0001, U+0002');
});

it('says when spacing or the line height changes', () => {
  const tall = sourceGlyph(['#', '#', '#'], { advance: -2 });
  const { warnings } = fitFont(
    sourceFont(
      { A: tall },
      {
        kerning: [
          { left: 0x41, right: 0x41, amount: 200 },
          { left: 1, right: 2, amount: 1 },
        ],
      },
    ),
    '',
  );
  expect(warnings.join('\n')).toMatch(
    /4 rows tall, not the 3.*\n.*advance.*U\+0041.*\n.*127.*\n.*1 kerning pair/,
  );
});
