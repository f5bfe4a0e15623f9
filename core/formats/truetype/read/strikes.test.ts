import { expect, it } from 'vitest';
import { glyphText } from '../testing/fonts';
import { bitmapFont } from '../testing/bitmap-font';
import { readTrueType } from './read';

/** Height, width, left, top and advance, and then the rows. */
const CORNER = { format: 1, bytes: [2, 2, 0, 2, 4, 0x80, 0xc0] };
const BLANK = { format: 1, bytes: [0, 0, 0, 0, 4] };
/** A count, then each part's glyph and its offset right and down. */
const PARTS = [0, 2, ...[0, 1, 0, 1], ...[0, 1, 2, 0]];

it.each([
  [8, [3, 4, 1, 3, 6, 0]],
  [9, [3, 4, 1, 3, 6, 0, 0, 0]],
])('puts together a composite bitmap of format %i', async (format, metrics) => {
  const bytes = await bitmapFont({ 12: [CORNER, { format, bytes: [...metrics, ...PARTS] }] });
  const { glyphs, warnings } = await readTrueType(bytes, {});
  expect(glyphText(glyphs.get(66))).toBe('1 3 6 ..#. #.## ##..');
  expect(warnings).toEqual([]);
});

it('names a composite that holds itself', async () => {
  const endless = { format: 8, bytes: [3, 4, 1, 3, 6, 0, 0, 1, 0, 2, 0, 0] };
  const { warnings } = await readTrueType(await bitmapFont({ 12: [CORNER, endless] }), {});
  expect(warnings).toEqual(['Left out as damaged: 1 glyph (U+0042).']);
});

it('does not pass off as blank a glyph that is drawn only at another size', async () => {
  const bytes = await bitmapFont({ 12: [CORNER], 16: [CORNER, CORNER, BLANK] });
  const { glyphs, warnings } = await readTrueType(bytes, { sizePx: 12 });
  expect([...glyphs.keys()]).toEqual([65, 67]);
  expect(warnings).toEqual(['Left out, with bitmaps only at other sizes: 1 glyph (U+0042).']);
});
