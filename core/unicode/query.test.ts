import { expect, test } from 'vitest';
import { parseQuery } from './query';

test.each(['é', ' é ', 'e\u0301', 'U+00E9', 'u+e9', '0xE9', '00e9', '\\u00e9', '&#233;', '&#xE9;'])(
  '%s means U+00E9',
  (text) => expect(parseQuery(text).literal[0]).toBe(0xe9),
);

test('a lone character is itself, and a word is a name before it is a number', () => {
  expect(['a', '7', ' ', '😀'].map((text) => parseQuery(text).literal)).toEqual([
    [0x61],
    [0x37],
    [0x20],
    [0x1f600],
  ]);
  expect(parseQuery('face')).toEqual({ literal: [], name: 'face', fallback: [0xface] });
});

test.each(['', 'U+', 'U+D800', 'U+110000'])('"%s" finds nothing', (text) =>
  expect(parseQuery(text)).toEqual({ literal: [], fallback: [] }),
);
