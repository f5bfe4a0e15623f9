import { expect, test } from 'vitest';
import { unicodeHandlers } from './unicode';

const handlers = unicodeHandlers();

test('finds characters by any part of a name or an alias', { timeout: 30_000 }, async () => {
  const best = async (query: string) => (await handlers.searchNames({ query })).at(0)?.codePoint;
  expect(await best('small e acute')).toBe(0xe9);
  expect(await best('euro')).toBe(0x20ac);
  expect(await best('nbsp')).toBe(0xa0);
  expect(await best('no-break space')).toBe(0xa0);
  expect(await best('hangul syllable gag')).toBe(0xac01);
  expect(await best('qqqqq')).toBeUndefined();
});

test('counts the characters that need a glyph, reading escapes if asked', async () => {
  const scan = async (text: string, readsEscapes = true) =>
    (await handlers.scanText({ text, readsEscapes })).characters
      .map(({ codePoint, count }) => String.fromCodePoint(codePoint).repeat(count))
      .join('');
  expect(await scan('é\\u00E9\\ud83d\\ude00\\u{20ac}\r\n\u200d\ufeff\\ud800')).toBe('éé€😀');
  expect(await scan('\\\\u00e9')).toBe('009\\\\eu');
  expect(await scan('\\u00e9', false)).toBe('009\\eu');
});
