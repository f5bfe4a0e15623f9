import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toTextArt } from '../bitmap';
import { artFont } from '../font/testing/art-font';
import { createSheet } from '../sheets/sheet';
import { fontOf } from '../testing/fonts';
import { typeset } from '../text/typeset';
import { dependsOnItsPlace, fitChanges } from './fit-advance';
import { History } from './history';
import { cellsLosingInk, resizeChanges } from './resize';
import { changeSchema } from './schemas';

const GLYPHS = {
  A: ['.#..', '###.', '....'],
  B: ['....', '.#..', '.#..'],
  ' ': ['....', '....', '....'],
};
const advance = (codePoint, advance) => ({ kind: 'advance', codePoint, advance });
const kerning = (left, right, amount) => ({ kind: 'kerning', left, right, amount });
const resize = (width, height, x, y, keepsSpacing = false) => ({
  cellSize: { width, height },
  anchor: { x, y },
  keepsSpacing,
});
const originsOf = (font, text) =>
  typeset([{ text }], () => [font], { sizePx: font.metrics.unitsPerEm }).glyphs.map(
    (each) => each.originXPx,
  );

test('text is set by advances and kerning, as they are edited', () => {
  const { source, font } = artFont(GLYPHS);
  expect([originsOf(font, 'ABA'), font.metrics.maxAdvance]).toEqual([[0, 4, 8], 4]);
  const undo = source.apply([advance(66, 9), kerning(65, 66, -1), kerning(65, 67, 2)]);
  expect([originsOf(font, 'ABA'), font.metrics.maxAdvance]).toEqual([[0, 3, 12], 9]);
  expect(font.kerningPairs()).toEqual([{ left: 65, right: 66, amount: -1 }]);
  source.apply(undo);
  expect(source.spacing).toEqual({ advances: {}, kerning: {} });
  expect(originsOf(font, 'ABA')).toEqual([0, 4, 8]);
});

test('a tab after a space of no width moves nothing', () => {
  const { source, font } = artFont(GLYPHS);
  source.apply([advance(32, 0)]);
  expect(originsOf(font, 'A\tA')).toEqual([0, 4]);
});

test('the heights come from x and H until they are set', () => {
  const { source, font, draw } = artFont({ x: ['.', '#', '.'] });
  expect([font.xHeight, font.capHeight]).toEqual([1, undefined]);
  draw('H', ['#', '#', '.']);
  source.apply([{ kind: 'info', info: { ...source.info, xHeight: 2 } }]);
  expect([font.xHeight, font.capHeight]).toEqual([2, 2]);
});

test.each([
  [resize(6, 4, 1, 1), ['......', '...#..', '..###.', '......'], 3, []],
  [resize(6, 5, 0.5, 0.5), ['......', '..#...', '.###..', '......', '......'], 3, []],
  [resize(3, 2, 0, 0), ['.#.', '###'], 2, [66]],
  [resize(3, 2, 1, 1), ['##.', '...'], 1, [65]],
])('resizing %j', (wanted, art, baseline, losing) => {
  const { source, font } = artFont(GLYPHS);
  source.apply([advance(66, 2)]);
  expect(cellsLosingInk(source, wanted).map(({ codePoint }) => codePoint)).toEqual(losing);
  source.apply(resizeChanges(source, wanted));
  const { width } = wanted.cellSize;
  expect([toTextArt(font.bitmap(65)), font.info.baseline]).toEqual([art, baseline]);
  expect([font.advance(65), font.advance(66)]).toEqual([width, width - 2]);
});

test('growing with the spacing kept changes no glyph, and shrinking back leaves no trace', () => {
  const { source, font } = artFont(GLYPHS);
  source.apply([advance(66, 2)]);
  const before = structuredClone(source.toData());
  const glyphs = font.codePoints().map((each) => font.glyph(each));
  source.apply(resizeChanges(source, resize(9, 6, 0.5, 0.5, true)));
  expect(font.origin).toBe(2);
  expect(font.codePoints().map((each) => font.glyph(each))).toEqual(glyphs);
  source.apply(resizeChanges(source, resize(4, 3, 0.5, 0.5, true)));
  expect(source.toData()).toEqual(before);
});

test('a resize that would lose a sheet is refused', () => {
  const huge = createSheet(0, 1000, { width: 1, height: 1 }, 'blue');
  expect(() => resizeChanges(fontOf(huge), resize(64, 64, 0, 0))).toThrow('64 megapixels');
  const dark = { ...huge, misreading: { cause: 'darkOnTransparent' } };
  expect(() => resizeChanges(fontOf(dark), resize(2, 2, 0, 0))).toThrow('Convert src_U+0000.png');
});

test.each([
  [true, ['....', '#...', '#...'], 2],
  [false, GLYPHS.B, 3],
])('fitting to ink, trimming the left: %s', (trimsLeft, art, fitted) => {
  const { source, font } = artFont(GLYPHS);
  const all = font.codePoints().map((each) => source.addressOf(each));
  source.apply(fitChanges(source, all, { gapPx: 1, trimsLeft }));
  expect(toTextArt(font.bitmap(66))).toEqual(art);
  expect(source.spacing.advances).toEqual({ 66: fitted });
});

test('tiles and marks depend on their place in the cell', () => {
  const found = [...'i│▌⠁\u0301→'].map((each) => dependsOnItsPlace(each.codePointAt(0)));
  expect(found).toEqual([false, true, true, true, true, false]);
});

test('any spacing edits and resizes are valid, and undo and redo exactly', () => {
  // As text, since comparing typed arrays one byte at a time is slow.
  const snapshot = ({ info, spacing, sheets }) =>
    structuredClone([
      info,
      spacing,
      sheets.map((sheet) => ({
        ...sheet,
        pixels: sheet.pixels.join(),
        markers: sheet.markers.join(),
      })),
    ]);
  const letter = fc.constantFrom(65, 66);
  const side = fc.integer({ min: 1, max: 7 });
  const place = fc.constantFrom(0, 0.5, 1);
  const anyEdit = fc.oneof(
    fc.tuple(letter, fc.option(fc.nat(255))).map((args) => () => [advance(...args)]),
    fc
      .tuple(letter, letter, fc.integer({ min: -2, max: 2 }))
      .map((args) => () => [kerning(...args)]),
    fc
      .tuple(side, side, place, place, fc.boolean())
      .map((args) => (font) => resizeChanges(font, resize(...args))),
    letter.map(
      (each) => (font) => fitChanges(font, [font.addressOf(each)], { gapPx: 1, trimsLeft: true }),
    ),
  );
  const property = fc.property(fc.array(anyEdit, { maxLength: 8 }), (edits) => {
    const { source } = artFont(GLYPHS);
    const history = new History(source, '', (changes) => changeSchema.array().parse(changes));
    const before = snapshot(source);
    for (const edit of edits) history.commit('Edit', edit(source));
    const after = snapshot(source);
    while (history.undoLabel) history.undo();
    expect(snapshot(source)).toEqual(before);
    while (history.redoLabel) history.redo();
    expect(snapshot(source)).toEqual(after);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});
