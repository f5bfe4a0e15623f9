import { expect, test } from 'vitest';
import { decodeTextFile } from './text-file';

const utf16le = (text: string) => Buffer.from(text, 'utf16le');

test.each(['Größe: 5 €\r\n', 'Привет, мир', '一つ 最後\n', '😀 ok'])(
  'reads %j in every Unicode form',
  async (text) => {
    for (const marked of [text, `\ufeff${text}`]) {
      expect(await decodeTextFile(Buffer.from(marked))).toEqual({ encoding: 'utf-8', text });
      expect(await decodeTextFile(utf16le(marked))).toEqual({ encoding: 'utf-16le', text });
      expect(await decodeTextFile(utf16le(marked).swap16())).toEqual({
        encoding: 'utf-16be',
        text,
      });
    }
  },
);

test.each([
  ['a code page', Buffer.from('café', 'latin1')],
  ['UTF-16 without any ASCII', utf16le('Привет')],
  ['eight-bit text with a stray zero', Buffer.from('hello world\0')],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
])('does not guess at %s', async (_, bytes) => {
  expect(await decodeTextFile(bytes)).toMatchObject({
    encoding: null,
    fault: expect.stringContaining('must be chosen'),
  });
});

test.each([
  ['windows-1252', '80939c', '€“œ'],
  ['cp437', 'c9cd82', '╔═é'],
  ['koi8-r', 'cdc9d2', 'мир'],
  ['shift_jis', '93fa967b', '日本'],
  ['utf-8', 'efbbbfefbfbd', '\ufffd'],
  ['utf-16le', '3c043804', 'ми'],
] as const)('reads %s when told to', async (encoding, hex, text) => {
  expect(await decodeTextFile(Buffer.from(hex, 'hex'), encoding)).toEqual({ encoding, text });
});

test('names the line that does not fit the chosen encoding', async () => {
  const { fault } = await decodeTextFile(Buffer.from('ok\ncafé\n', 'latin1'), 'utf-8');
  expect(fault).toBe('line 2 is not UTF-8 text');
});
