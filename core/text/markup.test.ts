import { expect, it } from 'vitest';
import { parseMarkup } from './markup';

it('nests tags, lets them overlap, and runs an open one to the end', () => {
  expect(
    parseMarkup('a[B]b[u]c[/b]d[/u][size=24px][colour=#F80]e[size=9]f[/size][light][s]g'),
  ).toEqual([
    { text: 'a' },
    { text: 'b', weight: 'bold' },
    { text: 'c', weight: 'bold', underline: true },
    { text: 'd', underline: true },
    { text: 'e', sizePx: 24, color: '#ff8800' },
    { text: 'f', sizePx: 9, color: '#ff8800' },
    { text: 'g', sizePx: 24, color: '#ff8800', weight: 'light', strikeThrough: true },
  ]);
});

it.each([
  'a[i] = b[0]',
  '[/b]',
  '[b',
  '[b=1]',
  '[size=0]',
  '[size=99999]',
  '[color=#12]',
  '[constructor]',
  '\\[x]',
])('leaves %s as text', (text) => {
  expect(parseMarkup(text)).toEqual([{ text }]);
});

it('shows a tag that follows a backslash', () => {
  expect(parseMarkup('a\\[b]\\[/b]')).toEqual([{ text: 'a[b][/b]' }]);
});
