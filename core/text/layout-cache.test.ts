import { expect, it } from 'vitest';
import { artFont } from '../font/testing/art-font';
import { LayoutCache } from './layout-cache';
import { parseMarkup } from './markup';
import { pixelFontAtWeight } from './pixel-weights';
import { typeset } from './typeset';

const BAR = ['#..', '#..', '...'];

function setUp(markup = 'ab[b]a[/b]c') {
  const art = artFont({ a: BAR, b: BAR, z: BAR });
  const cache = new LayoutCache(2);
  const args = [
    parseMarkup(markup),
    (weight) => [pixelFontAtWeight(art.font, weight)],
    { sizePx: 3 },
  ];
  return {
    ...art,
    cache,
    args,
    cached: () => cache.typeset(...args),
    fresh: () => typeset(...args),
  };
}

it('keeps positions through an edit of pixels, with the new glyphs and ink box', () => {
  const { draw, cached, fresh } = setUp();
  const before = cached();
  draw('z', ['###', '###', '###']);
  expect(cached()).toBe(before);
  draw('a', ['...', '.#.', '.#.']);
  const after = cached();
  expect(after.lines).toBe(before.lines);
  expect(after.inkBox).not.toEqual(before.inkBox);
  expect(after).toEqual(fresh());
  expect(cached()).toBe(after);
});

it.each([
  ['an advance', ({ source }) => source.apply([{ kind: 'advance', codePoint: 0x61, advance: 5 }])],
  [
    'kerning',
    ({ source }) => source.apply([{ kind: 'kerning', left: 0x61, right: 0x62, amount: -1 }]),
  ],
  ['a new glyph', ({ draw }) => draw('c', BAR)],
  ['a glyph withdrawn', ({ draw }) => draw('b', BAR, 'blue')],
])('lays out again after %s', (_, edit) => {
  const art = setUp();
  const before = art.cached();
  edit(art);
  expect(art.cached()).not.toEqual(before);
  expect(art.cached()).toEqual(art.fresh());
});

it('lays out again for other fonts, and forgets the layout used longest ago', () => {
  const { cache, cached, args } = setUp();
  const other = artFont({ c: BAR }).font;
  cached();
  expect(cache.typeset(args[0], () => [other], args[2]).glyphs[0].source).toBe('missing');
  const before = cached();
  for (const sizePx of [6, 9]) cache.typeset(args[0], args[1], { sizePx });
  expect(cached()).not.toBe(before);
});
