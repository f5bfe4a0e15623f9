import { expect, test } from 'vitest';
import { createSheet } from '../sheets/sheet';
import { artFont } from './testing/art-font';

test('an edit replaces its own glyph and no other', () => {
  const { font, draw } = artFont({ A: ['#.', '..'], B: ['##', '..'] });
  const [a, b] = [font.glyph(65), font.glyph(66)];
  draw('A', ['..', '..']);
  expect(a.outline).toHaveLength(1);
  expect(font.glyph(65)).toEqual({ advance: 2, outline: [] });
  expect(font.glyph(66)).toBe(b);
  draw('B', ['##', '..'], 'blue');
  expect(font.glyph(66)).toBeUndefined();
});

test('moving the baseline moves the outlines and metrics', () => {
  const { font, source } = artFont({ A: ['#.', '..'] });
  expect(font.glyph(65).outline[0][0][0]).toEqual({ x: 0, y: 1 });
  source.apply([{ kind: 'info', info: { ...source.info, baseline: 2 } }]);
  expect(font.glyph(65).outline[0][0][0]).toEqual({ x: 0, y: 2 });
  expect(font.metrics).toMatchObject({ unitsPerEm: 2, ascent: 2, descent: 0 });
});

test('a new name or another sheet keeps the glyphs, and replacing their sheet does not', () => {
  const { font, source } = artFont({ A: ['#.', '..'] });
  const [sheet] = source.sheets;
  const { fileName, cellSize } = sheet;
  const a = font.glyph(65);
  const other = createSheet(0x100, 1, cellSize, 'none');
  source.apply([
    { kind: 'info', info: { ...source.info, name: 'Other' } },
    { kind: 'sheet', fileName: other.fileName, sheet: other },
  ]);
  expect(font.glyph(65)).toBe(a);
  source.apply([{ kind: 'sheet', fileName, sheet: createSheet(0, 8, cellSize, 'none') }]);
  expect(font.glyph(65)).toEqual({ advance: 2, outline: [] });
  source.apply([{ kind: 'sheet', fileName, sheet: null }]);
  expect(font.glyph(65)).toBeUndefined();
});

test('even the smallest cell has a visible missing glyph', () => {
  expect(artFont({ A: ['.'] }).font.missingGlyph.outline).toHaveLength(1);
});
