import { expect, test } from 'vitest';
import { artFont } from '../font/testing/art-font';
import { layOutText } from './layout';

const { font } = artFont({ a: ['#', '.'], ' ': ['.', '.'] });

/** The text as laid out, with `?` for a missing character. A column is 0.1 px, which is inexact. */
function typeset(text, columns = Infinity) {
  const { glyphs, heightPx } = layOutText(font, text, { sizePx: 0.2, maxWidthPx: columns / 10 });
  const lines = Array(Math.round(heightPx / 0.2)).fill('');
  for (const { glyph, isMissing, originXPx, lineIndex } of glyphs) {
    const shown = isMissing ? '?' : glyph.outline.length > 0 ? 'a' : ' ';
    lines[lineIndex] = lines[lineIndex].padEnd(Math.round(originXPx * 10)) + shown;
  }
  return lines.map((line) => line.trimEnd());
}

test.each([
  ['newlines of every kind', 'a\r\n\naa\ra', Infinity, ['a', '', 'aa', 'a']],
  ['a line that fits exactly', 'a a aa', 3, ['a a', 'aa']],
  ['spaces at a break', 'aaa   aa', 3, ['aaa', 'aa']],
  ['a word wider than the line', 'a aaaaa', 3, ['a', 'aaa', 'aa']],
  ['a line narrower than a glyph', 'aa', -1, ['a', 'a']],
  ['tab stops', 'a\ta\t\ta', Infinity, ['a   a       a']],
  ['one box for each missing character', 'b😀\ud800a', Infinity, ['???a']],
  ['no text', '', 3, ['']],
])('%s', (_, text, columns, expected) => {
  expect(typeset(text, columns)).toEqual(expected);
});

test('kerning and the line gap move glyphs', () => {
  const kerned = {
    metrics: { unitsPerEm: 10, ascent: 8, descent: 2, lineGap: 1, maxAdvance: 6 },
    glyph: () => ({ advance: 6, outline: [] }),
    kerning: (left, right) => (left === 65 && right === 86 ? -2 : 0),
  };
  const layout = layOutText(kerned, 'AVA', { sizePx: 20, maxWidthPx: 20 });
  expect(layout.glyphs.map((each) => [each.originXPx, each.originYPx])).toEqual([
    [0, 16],
    [8, 16],
    [0, 38],
  ]);
  expect(layout).toMatchObject({ widthPx: 20, heightPx: 42 });
});
