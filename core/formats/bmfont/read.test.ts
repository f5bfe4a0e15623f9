import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { decodePng } from '../../../backend/png';
import { toTextArt } from '../../bitmap';
import { UserError } from '../../errors';
import { bmfontFormat, msdfFormat } from './format';
import { readBmfont } from './read';
import { bytesOf, sampleFont, writeAtlas } from './testing/atlases';

const TEXT = `info face="Tiny Font" size=-4 charset="" unicode=1 padding=1,1,1,1 outline=0
common lineHeight=5 base=4 scaleW=5 scaleH=4 pages=1 packed=0 alphaChnl=0
page id=0 file="tiny.png"
chars count=1
char id=192  x=0 y=0 width=4 height=4 xoffset=-1 yoffset=1 xadvance=3 page=0 chnl=15 letter="""
kerning first=192 second=192 amount=-1
`;
const XML = `<?xml version="1.0"?>\n<font>\n${TEXT.replace(/=([^\s"]+)/g, '="$1"').replace(/^.+$/gm, '<$&/>')}</font>`;
/** `o` is where an outline or another channel's glyph lies. */
const PAGE = ['.o...', 'o#o..', 'o##o.', '.oo..'].join('');
const GLYPH = { art: ['#.', '##'], left: 0, top: 2, advance: 3 };
const [CLEAR, WHITE, BLACK] = [
  [255, 255, 255, 0],
  [255, 255, 255, 255],
  [0, 0, 0, 255],
];

function read(descriptor, { ink = WHITE, paper = CLEAR, outline = paper, ...context } = {}) {
  const colours = { '#': ink, '.': paper, o: outline };
  const data = Uint8Array.from([...PAGE].flatMap((symbol) => colours[symbol]));
  const bytes = Buffer.from(descriptor);
  return readBmfont(bytes, { loadImage: () => ({ width: 5, height: 4, data }), ...context });
}

function glyphOf({ glyphs }, codePoint = 192) {
  const { bitmap, ...metrics } = glyphs.get(codePoint);
  return { art: toTextArt(bitmap), ...metrics };
}

function binary(flags, charset) {
  const u16 = (...values) => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
  const block = (type, data) => [type, ...u16(data.length, 0), ...data];
  return Buffer.from([
    ...Buffer.from('BMF\x03'),
    ...block(1, [
      ...u16(-4),
      flags,
      charset,
      ...u16(100),
      1,
      1,
      1,
      1,
      1,
      0,
      0,
      0,
      ...Buffer.from('Tiny Font\0'),
    ]),
    ...block(2, [...u16(5, 4, 5, 4, 1), 0, 0, 4, 4, 4]),
    ...block(3, Buffer.from('tiny.png\0')),
    ...block(4, [...u16(192, 0, 0, 0, 4, 4, -1, 1, 3), 0, 15]),
    ...block(5, u16(192, 0, 192, 0, -1)),
  ]);
}

it.each([
  ['text', TEXT],
  ['UTF-16 text', Buffer.from(`\ufeff${TEXT.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['XML', XML],
  ['binary', binary(0x40, 0)],
])('reads the %s form', async (_, descriptor) => {
  expect(bmfontFormat.reading.recognises(Buffer.from(descriptor))).toBe(true);
  const font = await read(descriptor);
  expect(glyphOf(font)).toEqual(GLYPH);
  expect(font).toMatchObject({
    name: 'Tiny Font',
    ascent: 4,
    descent: 1,
    kerning: [{ left: 192, right: 192, amount: -1 }],
    warnings: [],
  });
});

it.each(['', 'STARTFONT 2.1\n', '{"name":"x"}', '<svg><font id="a"></font></svg>'])(
  'does not claim %j',
  (text) => {
    expect(bmfontFormat.reading.recognises(Buffer.from(text))).toBe(false);
  },
);

describe('finds the ink', () => {
  const packed = TEXT.replace('packed=0', 'packed=1').replace('chnl=15', 'chnl=2');
  const encoded = TEXT.replace('outline=0', 'outline=1').replace('alphaChnl=0', 'alphaChnl=2');
  it.each([
    ['black in alpha', TEXT, { ink: BLACK }],
    ['white on black', TEXT, { paper: BLACK }],
    ['dark blue on black', TEXT, { ink: [0, 0, 90, 255], paper: BLACK }],
    ['black on white', TEXT, { ink: BLACK, paper: WHITE }],
    ['white on magenta', TEXT, { paper: [255, 0, 255, 255] }],
    [
      'packed in green',
      packed,
      { ink: [0, 255, 0, 0], paper: [0, 0, 0, 0], outline: [255, 0, 255, 255] },
    ],
    ['encoded with its outline', encoded, { outline: [255, 255, 255, 127] }],
  ])('%s', async (_, descriptor, colours) => {
    const font = await read(descriptor, colours);
    expect([glyphOf(font), font.warnings]).toEqual([GLYPH, []]);
  });

  it('within a dark outline', async () => {
    const font = await read(TEXT, { outline: BLACK });
    expect([glyphOf(font), font.warnings]).toEqual([GLYPH, [expect.stringContaining('outline')]]);
  });

  it('from the threshold up', async () => {
    const outline = [255, 255, 255, 100];
    const font = await read(TEXT, { outline });
    expect([glyphOf(font), font.warnings]).toEqual([GLYPH, [expect.stringContaining('50%')]]);
    expect(glyphOf(await read(TEXT, { outline, threshold: 0.3 })).art).toHaveLength(4);
  });

  it('in an MSDF that does not say it is one', async () => {
    const { text, files } = await writeAtlas(msdfFormat, sampleFont());
    const loadImage = (name) => decodePng(bytesOf(files, name), name);
    const stated = await read(text('xml'), { loadImage });
    expect(await read(text('xml').replace(/<distanceField.*/, ''), { loadImage })).toEqual(stated);
  });
});

const legacy = (charset) => TEXT.replace('charset="" unicode=1', `charset="${charset}" unicode=0`);
it.each([
  ['a named set', legacy('RUSSIAN'), undefined, 0x410, 0],
  ['a numbered set', binary(0, 204), undefined, 0x410, 0],
  ['the OEM set', legacy('OEM'), undefined, 0x2514, 1],
  ['no set', legacy(''), undefined, 192, 1],
  ['a set chosen for it', legacy(''), 'koi8-r', 0x44e, 0],
])('maps the ids of %s', async (_, descriptor, charset, code, warningCount) => {
  const font = await read(descriptor, { charset });
  expect(glyphOf(font, code)).toEqual(GLYPH);
  expect(font.kerning).toEqual([{ left: code, right: code, amount: -1 }]);
  expect(font.warnings).toHaveLength(warningCount);
});

it('mends an id that is half of a character', async () => {
  const font = await read(TEXT.replace('id=192', 'id=55357').replace('letter="""', 'char="😀"'));
  expect(glyphOf(font, 0x1f600)).toEqual(GLYPH);
});

it('says what it left out or rounded', async () => {
  const char = /^char .*/m.exec(TEXT)[0];
  const more = [
    char.replace('192', '-1'),
    char.replace('xadvance=3', 'xadvance=2,75'),
    'kerning first=1 second=192 amount=1',
  ];
  const font = await read(TEXT + more.join('\n'));
  expect(glyphOf(font)).toEqual(GLYPH);
  expect(font.warnings.join(' ')).toMatch(
    /such as -1.*more than once.*1 kerning pair.*1 measurement/,
  );
});

it.each([
  [TEXT.slice(0, TEXT.indexOf(' xadvance')), 'At line 5, the char record has no xadvance.'],
  [TEXT.replace('count=1', 'count=9'), 'At line 4, it announces 9 glyphs but lists 1'],
  [TEXT.replace('x=0', 'x=2'), 'At line 5, a glyph reaches outside tiny.png, which is 5x4 px.'],
  [TEXT.replace('page=0', 'page=3'), 'on page 3, for which no file is named'],
  [TEXT.replace('width=4', 'width=four'), 'width is "four"'],
  [TEXT.replace('width=4', 'width=999999999'), 'limit of 256 megapixels'],
  [legacy('KLINGON'), '"KLINGON", is not a known one'],
  [XML.slice(0, -9), 'cut short'],
  ['{"chars":[{"xadvance":', 'cut short'],
  [binary(0x40, 0).subarray(0, 80), 'At byte 67, a block runs past the end'],
])('refuses a damaged descriptor %#', async (descriptor, cause) => {
  await expect(read(descriptor)).rejects.toThrow(cause);
});

it('gives a font or a clean error for any mutation', async () => {
  const json = (await writeAtlas(bmfontFormat, sampleFont(), {}, { codePoints: [0x22] })).text(
    'json',
  );
  const samples = [TEXT, legacy('ANSI'), XML, json, binary(0, 0)].map((sample) =>
    Buffer.from(sample),
  );
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('"<>&=-.9[]{} \n')));
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.array(byte, { maxLength: 3 })), {
    minLength: 1,
    maxLength: 3,
  });
  const property = fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, splices) => {
    const bytes = [...sample];
    for (const [at, count, added] of splices) bytes.splice(at % bytes.length, count, ...added);
    await read(bytes).catch((error) => expect(error).toBeInstanceOf(UserError));
  });
  await fc.assert(property, { seed: 5, numRuns: 1500 });
});

it('does not take the next field for the value of an empty one', async () => {
  const font = await read(
    TEXT.replace('"Tiny Font"', '').replace(' x=0', ' letter= x = 0').replace('width=', 'width= '),
  );
  expect(font.name).toBeUndefined();
  expect(glyphOf(font)).toEqual(GLYPH);
});

it('reads the letters that Windows-1252 has and Latin-1 lacks', async () => {
  const font = await read(Buffer.from(TEXT.replace('Tiny Font', '\x8aimon\x92s'), 'latin1'));
  expect(font.name).toBe('Šimon’s');
});
