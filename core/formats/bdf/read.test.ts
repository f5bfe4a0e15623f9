import { describe, expect, it } from 'vitest';
import { fromTextArt, toTextArt } from '../../bitmap';
import { UserError } from '../../errors';
import { bdfFormat } from './format';
import { readBdf } from './read';
import { SAMPLE_BDF as BDF, survivesDamage } from './testing/samples';

const bytesOf = (file) => (typeof file === 'string' ? new TextEncoder().encode(file) : file);
const read = (file, context?) => readBdf(bytesOf(file), context);
const inCharset = (registry, encoding, code) =>
  BDF.replace('"ISO10646"', `"${registry}"`)
    .replace('"1"', `"${encoding}"`)
    .replace('ENCODING 106', `ENCODING ${code}`);

const SAMPLE = {
  name: 'Sample',
  credits: 'Say "hi"',
  ascent: 4,
  descent: 2,
  glyphs: new Map([
    [65, { bitmap: fromTextArt(['.#.', '###', '#.#']), left: 0, top: 3, advance: 4 }],
    [106, { bitmap: fromTextArt(['.#', '#.']), left: -1, top: 1, advance: 2 }],
  ]),
  warnings: [],
};

it.each(
  Object.entries({
    'nothing odd': BDF,
    'zeros after its end': `${BDF}\0\0\0`,
    CRLF: BDF.replaceAll('\n', '\r\n'),
    CR: BDF.replaceAll('\n', '\r'),
    'a byte-order mark': `\ufeff${BDF}`,
    'UTF-16': Buffer.from(`\ufeff${BDF}`, 'utf16le'),
    'comments and blank lines everywhere': `\n${BDF}`.replaceAll('\n', '\n\nCOMMENT ENDFONT\n'),
    'tabs and indents': BDF.replace(/ (?=[-\d])/g, ' \t').replaceAll('\n', ' \n  '),
    'lower case': BDF.replace(/^\w+/gm, (word) => word.toLowerCase()),
    'rows padded to words': BDF.replace(/^(.0)$/gm, '$100'),
    'rows of one digit': BDF.replace(/^(.)0$/gm, '$1'),
    'a blank row too many': BDF.replaceAll('ENDCHAR', '00\nENDCHAR'),
    'no ENDCHAR': BDF.replaceAll('ENDCHAR\n', ''),
    'no ENDFONT': BDF.replace('\nENDFONT\n', ''),
    'no ascent or descent': BDF.replace(/^FONT_.*\n/gm, ''),
    'a negative descent': BDF.replace('DESCENT 2', 'DESCENT -2'),
    'only a full name': BDF.replace(/^(FAMILY|CHARSET).*\n/gm, ''),
    'a default advance': BDF.replace('DWIDTH 4 0\n', '').replace('CHARS', 'DWIDTH 4 0\nCHARS'),
    'a fractional advance': BDF.replace('DWIDTH 4', 'DWIDTH 4.0'),
    'an alternative code': BDF.replace('ENCODING 65', 'ENCODING -1 65'),
    'a box of -0': BDF.replace('BBX 3 3 0 0', 'BBX 3 3 -0 -0'),
    attributes: BDF.replaceAll('BITMAP', 'ATTRIBUTES 01C0\nBITMAP'),
  }),
)('recognises and reads a file with %s', async (_, file) => {
  expect(bdfFormat.reading.recognises(bytesOf(file))).toBe(true);
  expect(await read(file)).toEqual(SAMPLE);
});

it('does not recognise text that only mentions BDF', () => {
  expect(bdfFormat.reading.recognises(bytesOf(`Notes\n${BDF}`))).toBe(false);
});

it('reads names in UTF-8 or Latin-1, with their style', async () => {
  const text = BDF.replace('"Sample"', '"Café"').replace('Medium-R', 'Bold-I');
  for (const encoding of ['utf8', 'latin1'] as const) {
    expect((await read(Buffer.from(text, encoding))).name).toBe('Café Bold Italic');
  }
});

it.each([
  ['KOI8-R', inCharset('KOI8', 'R', 0xc1), 'Aа', undefined],
  ['JIS X 0208', inCharset('JISX0208.1983', '0', 0x2422), 'Aあ', undefined],
  ['a code with no character', inCharset('ISO8859', '3', 0xa5), 'A', '(1 glyph: 0xA5)'],
  ['a surrogate', inCharset('ISO10646', '1', 0xd800), 'A', '0xD800'],
  ['a font-specific set', inCharset('Adobe', 'FontSpecific', 0xe9), 'Aé', 'font-specific'],
  ['Unicode labelled Latin-1', inCharset('ISO8859', '1', 0x416), 'AЖ', 'codes beyond ISO8859-1'],
  ['a repeated code', BDF.replace('ENCODING 106', 'ENCODING 65'), 'A', 'all but the first'],
  ['an unencoded glyph', BDF.replace('ENCODING 106', 'ENCODING -1'), 'A', 'left out (1 glyph: j)'],
  ['a named one', BDF.replace('j\nENCODING 106', 'uni0416\nENCODING -1'), 'AЖ', 'by their names'],
  ['a wrong count', BDF.replace('CHARS 2', 'CHARS 3'), 'Aj', '2 glyphs where it declares 3'],
  ['a missing row', BDF.replace('A0\n', ''), 'Aj', 'left blank (1 glyph: A)'],
  ['ink beside the box', BDF.replace('E0', 'F0'), 'Aj', "outside a glyph's BBX"],
  ['ink below the box', BDF.replace('A0', 'A0\nA0'), 'Aj', "outside a glyph's BBX"],
  ['two fonts', BDF + BDF, 'Aj', 'At line 34, another font begins'],
])('reads %s', async (_, file, characters, warning) => {
  const { glyphs, warnings } = await read(file);
  expect(String.fromCodePoint(...glyphs.keys())).toBe(characters);
  expect(glyphs.get(65).advance).toBe(4);
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

it('lets the user overrule the character set', async () => {
  const { glyphs } = await read(inCharset('ISO8859', '1', 1), { charset: 'cp437' });
  expect(String.fromCodePoint(...glyphs.keys())).toBe('A☺');
});

it.each([
  [2, '6C'],
  [4, '48F0'],
  [8, '4080FF'],
])('cuts grey of %i bits at the threshold', async (depth, row) => {
  const file = BDF.replace('6 72 72', `6 72 72 ${depth}`).replace('40\nE0\nA0', `${row}\n0\n0`);
  const at = async (threshold) =>
    toTextArt((await read(file, { threshold })).glyphs.get(65).bitmap);
  expect([(await at(0.1))[0], (await at(0.5))[0], (await at(1))[0]]).toEqual(['###', '.##', '..#']);
  expect((await read(file)).warnings[0]).toContain('grey pixels');
});

describe('bad input', () => {
  it.each([
    [BDF.replace('E0', 'EG'), 'At line 21, "EG" is not a row of hexadecimal digits.'],
    [BDF.replace('BBX 3 3 0 0', 'BBX 3 x'), 'At line 18, BBX needs 4 numbers, but has "3 x".'],
    [BDF.replace('BBX 3 3', 'BBX 3 -3'), 'negative size'],
    [BDF.replace('BBX 3 3', 'BBX 30000 30000'), 'the largest cell is 64x64'],
    [BDF.replace('DWIDTH 4', 'DWIDTH 1e99'), 'At line 17, the number 1e99 is too large.'],
    [BDF.replace('BITMAP\n', ''), 'At line 19, a row of pixels comes before BITMAP.'],
    [BDF.replace('72 72', '72 72 3'), 'At line 3, the font has 3 bits a pixel'],
    [BDF.replace(/CHARS[^]*/, 'CHARS 0\nENDFONT\n'), 'no glyphs'],
    [BDF.replace(/^ENCODING.*/gm, 'ENCODING -1'), 'No glyph of the font stands for a character'],
  ])('names the place and cause %#', async (file, message) => {
    await expect(read(file)).rejects.toThrow(UserError);
    await expect(read(file)).rejects.toThrow(message);
  });

  it('says that a file is cut short, wherever that is', async () => {
    for (let end = 9; end < BDF.indexOf('\nENDFONT'); end++) {
      await expect(read(BDF.slice(0, end))).rejects.toThrow(/^At line \d+, .*cut short/);
    }
  });

  it('survives damage', () => survivesDamage(bytesOf(BDF), readBdf));
});

it('does not take Johab for the Korean set whose registry it shares', async () => {
  const { glyphs, warnings } = await read(inCharset('KSC5601.1992', '3', 0xb0a1));
  expect(glyphs.has(0xac00)).toBe(false);
  expect(warnings.join()).toContain('KSC5601.1992-3, is font-specific or unknown');
});
