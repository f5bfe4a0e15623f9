import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toTextArt } from '../bitmap';
import { createSheet } from '../sheets/sheet';
import { anyCell, cellChange, cellOf, fontOf } from '../testing/fonts';
import { ACCENTED_SETS, codePointsOf, generateAccented } from './generators';
import { outcomeOf, proposalChanges } from './proposal';

/** The top row's number, then the rows. */
const GLYPHS = {
  E: '3 ##### #.... #.... ####. #.... #.... #####',
  L: '3 #.... #.... #.... #.... #.... #.... #####',
  d: '3 ....# ....# .#### #...# #...# #...# .####',
  g: '5 .#### #...# #...# #...# .#### ....# .###.',
  i: '3 ..#.. ..... .##.. ..#.. ..#.. ..#.. .###.',
  j: '3 ...#. ..... .###. ...#. ...#. ...#. ...#. #..#. .##..',
  n: '5 ####. #...# #...# #...# #...#',
  o: '5 .###. #...# #...# #...# .###.',
  u: '5 #...# #...# #...# #...# .####',
  Ι: '3 ...## ...## ...## ...## ...## ...## ...##',
  '´': '0 .#... #....',
  '¸': '10 ...#. .##..',
  '˛': '10 #. ##',
  ',': '8 .##.. .##.. ..#.. .#...',
  "'": '2 ..#.. ..#.. ..#..',
  '^': '3 ..#.. .#.#. #...#',
  ô: '2 ..#.. .#.#. ..... .###. #...# #...# #...# .###.',
  ö: '3 .#.#. ..... .###. #...# #...# #...# .###.',
};
const codeOf = (character) => character.codePointAt(0);

function fontWith(more = {}) {
  const font = fontOf(createSheet(0, 64, { width: 6, height: 12 }, 'blue'));
  for (const [character, art] of Object.entries({ ...GLYPHS, ...more })) {
    const [top, ...rows] = art.split(' ');
    font.apply([cellChange(0, codeOf(character), cellOf([...Array(+top).fill(''), ...rows]))]);
  }
  return font;
}

const build = (font, character) => generateAccented(font, [codeOf(character)]).proposals[0];

function artOf({ bitmap }) {
  const rows = toTextArt(bitmap).map((row) => row.replace(/\.$/, ''));
  const top = rows.findIndex((row) => row.includes('#'));
  return [top, ...rows.slice(top, rows.findLastIndex((row) => row.includes('#')) + 1)].join(' ');
}

it.each([
  ['a spacing accent', 'ó', '2 ...#. ..#.. ..... .###. #...# #...# #...# .###.'],
  ['a capital', 'É', '0 ...#. ..#.. ..... ##### #.... #.... ####. #.... #.... #####'],
  ['a recovered mark, not ^', 'û', '2 ..#.. .#.#. ..... #...# #...# #...# #...# .####'],
  ['a dotless i', 'ï', '3 .#.#. ..... .##.. ..#.. ..#.. ..#.. .###.'],
  ['a dotless j', 'ĵ', '2 ..#.. .#.#. ..... .###. ...#. ...#. ...#. ...#. #..#. .##..'],
  ['an i that keeps its dot', 'į', '3 ..#.. ..... .##.. ..#.. ..#.. ..#.. .###. ..#.. ..##.'],
  ['a mark over the stem', 'Ĺ', '0 .#... #.... ..... #.... #.... #.... #.... #.... #.... #####'],
  ['an apostrophe', 'Ľ', '3 #.#.. #.#.. #.... #.... #.... #.... #####'],
  ['a narrowed d', 'ď', '2 .....# ...#.# ...#. .###. #..#. #..#. #..#. .###.'],
  ['a comma for a cedilla', 'ņ', '5 ####. #...# #...# #...# #...# ..#.. .#...'],
  ['a comma above', 'ģ', '2 ..#.. .#... ..... .#### #...# #...# #...# .#### ....# .###.'],
  ['a cedilla', 'Ȩ', '3 ##### #.... #.... ####. #.... #.... ##### ...#. .##..'],
  ['an ogonek', 'ų', '5 #...# #...# #...# #...# .#### ...#. ...##'],
  ['stacked marks', 'ǘ', '0 ...#. ..#.. ..... .#.#. ..... #...# #...# #...# #...# .####'],
  ['a tonos beside a capital', 'Ί', '3 .#.## #..## ...## ...## ...## ...## ...##'],
])('builds %s: %s', (_, character, art) => {
  const proposal = build(fontWith(), character);
  expect(artOf(proposal)).toBe(art);
  expect(proposal.warning).toBeUndefined();
});

it('prefers the combining mark, and shortens a capital by its stems to fit it', () => {
  const proposal = build(fontWith({ '\u0301': '0 ..# .#. #..' }), 'É');
  expect(artOf(proposal)).toBe('0 ...#. ..#.. .#... ..... ##### #.... #.... ####. #.... #####');
  expect(proposal.note).toContain('shortened');
});

it('warns where there is no room', () => {
  expect(build(fontWith({ '´': '0 # # # # #' }), 'ó').warning).toContain('touch');
  expect(build(fontWith({ '´': '0 # # # # # #' }), 'ó').warning).toContain('cut off');
  expect(build(fontWith({ '´': '0 # # # # # #' }), 'É').warning).toContain('cut off');
});

it('never shortens a lower-case letter, nor takes a bar from a capital', () => {
  const e = '.###. #...# ##### #.... .###.';
  const font = fontWith({ e: `2 ${e}`, E: '0 ##### #.... #.... ####. #.... #.... #####' });
  font.apply([cellChange(0, codeOf('o'), cellOf([], 'blue'))]);
  const [small, capital] = [...'éÉ'].map((each) => build(font, each));
  expect(artOf(small)).toBe(`0 ...#. ..#.. ${e}`);
  expect(artOf(capital)).toBe('0 ...#. ..#.. ##### #.... ####. #.... #####');
  for (const { warning } of [small, capital]) expect(warning).toContain('touch');
});

it('makes room for a mark that is wider than a proportional letter', () => {
  const font = fontWith({ i: '3 # . # # # # #' });
  font.apply([{ kind: 'advance', codePoint: codeOf('i'), advance: 2 }]);
  const proposal = build(font, 'î');
  expect(artOf(proposal)).toBe('2 .#... #.#.. ..... .#... .#... .#... .#... .#...');
  expect(proposal.advance).toBe(4);
});

it('kerns a letter like its base, unless the mark would touch or the pair is set', () => {
  const font = fontWith({ T: '3 ##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#..' });
  const kern = ([left, right], amount) =>
    font.apply([{ kind: 'kerning', left: codeOf(left), right: codeOf(right), amount }]);
  kern('Tu', -2);
  kern('uT', -1);
  kern('ųT', 1);
  font.apply(
    proposalChanges(
      font,
      [...'úüų'].map((each) => build(font, each)),
    ),
  );
  const amounts = ['Tú', 'Tü', 'Tų', 'úT', 'ųT'].map(([left, right]) =>
    font.kerning(codeOf(left), codeOf(right)),
  );
  expect(amounts).toEqual([-2, 0, -2, -1, 1]);
});

it('names what the font lacks', () => {
  const { proposals, lacking } = generateAccented(fontWith(), [...'áňõøã'].map(codeOf));
  expect(proposals).toEqual([]);
  expect(lacking).toEqual([
    { name: 'a', character: 'a', codePoints: [0xe1, 0xe3] },
    { name: 'caron', character: 'ˇ', codePoints: [0x148] },
    { name: 'tilde', character: '˜', codePoints: [0xf5, 0xe3] },
  ]);
});

it('gives a letter the advance of its base, and more for a mark at the side', () => {
  const font = fontWith();
  font.apply([...'id'].map((each) => ({ kind: 'advance', codePoint: codeOf(each), advance: 5 })));
  font.apply([{ kind: 'advance', codePoint: codeOf('ó'), advance: 3 }]);
  font.apply(
    proposalChanges(
      font,
      [...'íďó'].map((each) => build(font, each)),
    ),
  );
  expect([...'íďó'].map((each) => font.advance(codeOf(each)))).toEqual([5, 6, 6]);
});

it('tells an empty cell from a drawing, a draft and a refusal', () => {
  const font = fontWith({ ú: '0 #' });
  font.apply([cellChange(0, codeOf('í'), cellOf(['#'], 'blue'))]);
  font.apply([cellChange(0, codeOf('ń'), cellOf([], 'green'))]);
  expect([...'óốúíńô'].map((each) => outcomeOf(font, build(font, each)))).toEqual([
    'adds',
    'adds',
    'replaces',
    'replaces',
    'overridesMarker',
    'changesNothing',
  ]);
});

it('builds from any drawings at all, and is undone exactly', () => {
  const codePoints = ACCENTED_SETS.flatMap(codePointsOf);
  const parts = [...Object.keys(GLYPHS), 'x', 'ơ', 'ș'];
  const cells = fc.array(anyCell(), { minLength: parts.length, maxLength: parts.length });
  const snapshot = ({ sheets, spacing }) =>
    JSON.stringify([spacing, sheets.map(({ pixels, markers }) => [pixels.join(), markers.join()])]);
  const check = (drawn) => {
    const font = fontWith();
    font.apply(drawn.map((cell, i) => cellChange(0, codeOf(parts[i]), cell)));
    const before = snapshot(font);
    const { proposals } = generateAccented(font, codePoints);
    const undo = font.apply(proposalChanges(font, proposals));
    expect(proposals.filter((each) => outcomeOf(font, each) !== 'changesNothing')).toEqual([]);
    font.apply(undo);
    expect(snapshot(font) === before).toBe(true);
  };
  fc.assert(fc.property(cells, check), { seed: 1, numRuns: 12 });
});
