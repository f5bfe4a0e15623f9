import { expect, it } from 'vitest';
import { findCharset, loadCharset } from './charsets';

it.each([
  ['ISO10646-1', 0x1f600, '😀'],
  ['ISO10646-1', 0xd800, undefined],
  ['ISO8859-1', 0xe9, 'é'],
  ['ISO8859-1', 0x100, undefined],
  ['ISO8859-2', 0xb1, 'ą'],
  ['ISO8859-2', 0x4141, undefined],
  ['ISO8859-3', 0xa5, undefined],
  ['ISO8859-11', 0xa1, 'ก'],
  ['ISO8859-16', 0xaa, 'Ș'],
  ['ISO646.1991-IRV', 0x41, 'A'],
  ['KOI8-R', 0xc1, 'а'],
  ['koi8-u', 0xa4, 'є'],
  ['microsoft-cp1251', 0xc0, 'А'],
  ['windows-1252', 0x80, '€'],
  ['windows-1252', 1, '\x01'],
  ['paratype-pt154', 0x80, 'Җ'],
  ['cp437', 0, '\0'],
  ['cp437', 1, '☺'],
  ['cp437', 31, '▼'],
  ['IBM-CP437', 127, '⌂'],
  ['IBM-437', 0xdb, '█'],
  ['ibm-cp866', 0x80, 'А'],
  ['JISX0201.1976-0', 0x5c, '¥'],
  ['JISX0201.1976-0', 0xb1, 'ｱ'],
  ['JISX0208.1983-0', 0x2422, 'あ'],
  ['JISX0208.1983-1', 0xa4a2, 'あ'],
  ['JISX0208.1983-0', 0x2141, '\u301c'],
  ['JISX0212.1990-0', 0x3021, '丂'],
  ['GB2312.1980-0', 0x3021, '啊'],
  ['GB2312.1980-0', 0x2a21, undefined],
  ['GB2312.1980-0', 0x2263, undefined],
  ['KSC5601.1987-0', 0x3021, '가'],
  ['Big5.ETen-0', 0xa440, '一'],
])('reads %s code %i', async (name, code, character) => {
  expect((await loadCharset(name))(code)).toBe(character?.codePointAt(0));
});

it.each(['adobe-fontspecific', 'sunolglyph-1', '', 'base64', 'constructor'])(
  'does not know "%s"',
  async (name) => {
    expect(await findCharset(name)).toBeUndefined();
    await expect(loadCharset(name)).rejects.toThrow('not a known character set');
  },
);
