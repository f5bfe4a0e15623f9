import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { PixelFont } from '../../core/font/pixel-font';
import { compileAbf } from '../../core/formats/abf/abf';
import { runCheck } from '../../core/problems/problem';
import { findSheetProblems } from '../../core/problems/sheet-problems';
import { cellAt } from '../../core/sheets/sheet';
import { OpenProject } from '../open-project';
import { decodePng } from '../png';
import { BUNDLED_FONT_FOLDER, IO_ABF, IO_FOLDER, lacksIo } from '../testing/data';
import { tempFolder } from '../testing/folders';
import { BLACK, CLEAR, WHITE, drawnSheet, isInkAt, writePng } from '../testing/png-writer';
import { loadProject } from './load';

const NAME = 'src_U+0040.png';
const RED = [255, 0, 0, 255];
const DRAWN = Uint8Array.from({ length: 32 * 72 }, (_, i) => {
  const cell = Math.floor(i / 72);
  return isInkAt((cell % 16) * 6 + (i % 6), (cell >> 4) * 12 + Math.floor((i % 72) / 6)) ? 255 : 0;
});

async function open(source) {
  const loaded = await loadProject(typeof source === 'string' ? source : tempFolder(source));
  const problems = [...loaded.fileProblems, ...runCheck(findSheetProblems, loaded.font)];
  return {
    ...loaded,
    problems,
    sheet: loaded.font.sheets[0],
    codePoints: new PixelFont(loaded.font).codePoints(),
  };
}
async function expectClean(files) {
  const { sheet, problems } = await open(files);
  expect(problems).toEqual([]);
  expect(sheet.pixels).toEqual(DRAWN);
}
const twoTone = (ink, paper, options) =>
  writePng(96, 24, (x, y) => (isInkAt(x, y) ? ink : paper), options);
const oneCell = (colorAt) => open({ [NAME]: writePng(6, 12, colorAt) });

describe('a sheet as people save it', () => {
  const depths = { 0: [1, 2, 4, 8, 16], 2: [8, 16], 3: [1, 2, 4, 8], 4: [8, 16], 6: [8, 16] };
  const kinds = Object.entries(depths).flatMap(([type, list]) =>
    list.map((depth) => [Number(type), depth]),
  );
  it.each(kinds)(
    'reads colour type %i at depth %i, plain and interlaced',
    async (colorType, depth) => {
      const max = 2 ** depth - 1;
      const color = (v) =>
        ({ 0: [v], 2: [v, v, v], 3: [v ? 0 : 1], 4: [v, max], 6: [v, v, v, max] })[colorType];
      const chunks = colorType === 3 ? { PLTE: [255, 255, 255, 0, 0, 0] } : {};
      for (const interlaced of [false, true]) {
        await expectClean({
          [NAME]: twoTone(color(max), color(0), { colorType, depth, interlaced, chunks }),
        });
      }
    },
  );

  it.each([
    [
      'gamma, profile and unknown chunks',
      twoTone([251, 251, 251], [4, 4, 4], {
        colorType: 2,
        chunks: { gAMA: [0, 0, 40, 0], iCCP: [65, 0, 0, 1], prVt: [1] },
      }),
    ],
    ['bytes after the end', Buffer.concat([drawnSheet(), Buffer.from('trailing')])],
    ['white hidden under transparency', drawnSheet(WHITE, CLEAR)],
    ['red hidden under transparency', drawnSheet(WHITE, [255, 0, 0, 0])],
    [
      'a transparent palette entry',
      twoTone([1], [0], {
        colorType: 3,
        chunks: { PLTE: [255, 0, 255, 255, 255, 255], tRNS: [0] },
      }),
    ],
    [
      'a transparent colour',
      twoTone([255, 255, 255], [255, 0, 255], {
        colorType: 2,
        chunks: { tRNS: [0, 255, 0, 0, 0, 255] },
      }),
    ],
    [
      'a transparent 16-bit grey',
      twoTone([65535], [0x8001], { colorType: 0, depth: 16, chunks: { tRNS: [0x80, 1] } }),
    ],
    [
      'leftover pixels',
      writePng(101, 35, (x, y) => (x > 95 || y > 23 ? RED : isInkAt(x, y) ? WHITE : BLACK)),
    ],
  ])('reads one with %s like a clean one', (_, bytes) => expectClean({ [NAME]: bytes }));

  it.each(['SRC_u+00a0.PNG', 'src_U+A0.png', 'src/src_U+000000A0.png'])(
    'finds %s',
    async (name) => {
      expect((await open({ [name]: drawnSheet() })).codePoints[0]).toBe(0xa0);
    },
  );

  it.each(['src_U+0000 (1).png', 'src_U+0000 copy.png', 'src_U+0000.bmp', 'src_U+110000.png'])(
    'warns of %s and does not read it',
    async (fileName) => {
      const { font, problems } = await open({ [NAME]: drawnSheet(), [fileName]: drawnSheet() });
      expect(font.sheets).toHaveLength(1);
      expect(problems).toMatchObject([{ severity: 'warning', kind: 'unreadFile', fileName }]);
    },
  );

  it('names a file that is no PNG, and opens the others', async () => {
    const { codePoints, problems } = await open({
      [NAME]: drawnSheet(),
      'src_U+0100.png': 'GIF89a',
    });
    expect(codePoints).toHaveLength(32);
    expect(problems).toMatchObject([
      { severity: 'error', message: expect.stringMatching(/0100.png: it is not a PNG/) },
    ]);
  });

  it('refuses a file cut at any byte, or over the limit', () => {
    const bytes = drawnSheet();
    for (let end = 1; end < bytes.length; end++) {
      expect(() => decodePng(bytes.subarray(0, end), NAME)).toThrow(`${NAME}: it is cut short`);
    }
    bytes.writeUInt32BE(48, 20);
    expect(() => decodePng(bytes, NAME)).toThrow('pixel data is cut short');
    bytes.writeUInt32BE(1e6, 20);
    expect(() => decodePng(bytes, NAME)).toThrow('64 megapixels');
  });

  it.each([
    ['darkOnWhite', drawnSheet(BLACK, WHITE)],
    ['darkOnWhite', drawnSheet([30, 30, 30, 255], [248, 246, 240, 255])],
    ['darkOnTransparent', drawnSheet(BLACK, CLEAR)],
    ...[2, 3, 6].map((factor) => ['enlarged', drawnSheet(WHITE, BLACK, factor)]),
    ['enlarged', drawnSheet(BLACK, WHITE, 2)],
  ])('detects and converts %s (case %#)', async (kind, bytes) => {
    const { font, stored, problems } = await open({ [NAME]: bytes });
    expect(problems).toMatchObject([{ kind, fileName: NAME, fix: 'convertSheet' }]);
    const project = new OpenProject(font, stored);
    const sheet = project.convertedSheet(NAME);
    expect(sheet).not.toHaveProperty('misreading');
    project.edit([{ kind: 'sheet', fileName: NAME, sheet }], 'converted');
    project.save();
    await expectClean(stored.location.folder);
  });

  it('detects dark box drawing', async () => {
    expect((await open({ 'src_U+2500.png': drawnSheet(BLACK, WHITE) })).problems).toMatchObject([
      { kind: 'darkOnWhite' },
    ]);
  });

  it.each([
    ['blank', NAME, 96, () => BLACK],
    ['transparent', NAME, 96, () => CLEAR],
    ['all-marker', NAME, 96, () => RED],
    ['wide marker', NAME, 192, (x) => (x % 12 < 6 ? RED : BLACK)],
    ['sparse, chunky', NAME, 96, (x, y) => (x < 18 && x % 6 < 2 && y < 10 ? WHITE : BLACK)],
    [
      'block element',
      'src_U+2580.png',
      96,
      (x, y) => (y < 24 && (x % 6 < 4 || y % 12 < 6) ? WHITE : BLACK),
    ],
  ])('raises no alarm on a %s sheet', async (_, name, width, colorAt) => {
    expect((await open({ [name]: writePng(width, 96, colorAt) })).problems).toEqual([]);
  });
});

describe('cells', () => {
  // From the palettes of MS Paint, GIMP, Aseprite, Krita and macOS.
  it.each([
    ['red', 'ff0000 ed1c24 880015 cc0000 ef2929 ac3232 d95763 ff004d da4453 ff2600 ff3b30'],
    [
      'green',
      '00ff00 22b14c b5e61d 008000 73d216 4e9a06 6abe30 99e550 37946e 27ae60 00f900 34c759',
    ],
    ['blue', '0000ff 3f48cc 00a2e8 3465a4 204a87 5b6ee1 639bff 306082 3daee9 0433ff 007aff'],
  ])('takes the usual shades of %s as a marker, and keeps the ink', async (marker, shades) => {
    for (const shade of shades.split(' ')) {
      const { sheet, problems, codePoints } = await open({
        [NAME]: drawnSheet(WHITE, [...Buffer.from(shade, 'hex'), 255]),
      });
      expect([cellAt(sheet, 0x41).marker, problems, codePoints], shade).toEqual([marker, [], []]);
      expect(Buffer.compare(sheet.pixels, DRAWN)).toBe(0);
    }
  });

  it('takes a bucket fill around a letter as a marker', async () => {
    const ring = (x, y) =>
      x > 4 || y < 2 || y > 9 ? RED : x % 4 && y > 2 && y < 9 ? BLACK : WHITE;
    const { sheet, problems } = await oneCell(ring);
    expect([cellAt(sheet, 0x40).marker, problems]).toEqual(['red', []]);
  });

  it.each([[[5, 0, 0, 255]], [[255, 250, 255, 255]], [[128, 128, 128, 255]], [RED]])(
    'skips a drawn cell with one pixel of %j, and says where',
    async (color) => {
      const { problems, codePoints } = await oneCell((x, y) =>
        x === 2 && y === 7 ? color : x ? BLACK : WHITE,
      );
      expect(codePoints).toEqual([]);
      expect(problems).toMatchObject([
        {
          kind: 'strayPixel',
          fileName: NAME,
          codePoint: 0x40,
          pixel: { x: 2, y: 7 },
          fix: 'mendStrays',
        },
      ]);
    },
  );

  it('counts a blank cell as a glyph', async () => {
    expect((await oneCell(() => BLACK)).codePoints).toEqual([0x40]);
  });

  it('yields nothing for surrogates and past U+10FFFF', async () => {
    const { codePoints, problems } = await open({
      'src_U+D7FF.png': drawnSheet(),
      'src_U+10FFFF.png': drawnSheet(),
    });
    expect(codePoints).toEqual([0xd7ff, 0x10ffff]);
    expect(problems.map(({ kind }) => kind)).toEqual(['notACharacter', 'notACharacter']);
  });

  it('lets the lower sheet win an overlap, unless its cell is skipped', async () => {
    const lower = writePng(18, 12, (x) => (x < 12 ? BLACK : RED));
    const { font, problems } = await open({ 'src_U+3F.png': lower, [NAME]: drawnSheet() });
    expect(font.glyphBitmap(0x40).data).toEqual(new Uint8Array(72));
    expect(font.glyphBitmap(0x41).data).toEqual(DRAWN.subarray(72, 144));
    expect(problems).toMatchObject([{ kind: 'overlap', codePoint: 0x40, fileName: NAME }]);
  });
});

describe('font.json', () => {
  it('is optional: the name is then the folder’s', async () => {
    const folder = tempFolder({ [`Tiny/src/${NAME}`]: drawnSheet() });
    for (const entry of ['Tiny', 'Tiny/src', `Tiny/src/${NAME}`]) {
      expect((await open(path.join(folder, entry))).font.info).toMatchObject({
        name: 'Tiny',
        baseline: 10,
      });
    }
  });

  it('is found above src, in any letter case', async () => {
    const folder = tempFolder({ [`src/${NAME}`]: drawnSheet(), 'Font.JSON': '{"name":"A"}' });
    expect((await open(path.join(folder, 'Font.JSON'))).font.info.name).toBe('A');
  });

  it.each(['utf8', 'utf16le'])('is read as %s with a byte-order mark', async (encoding) => {
    const json = Buffer.from('\ufeff{"name":"É",\r\n"cell":{"width":8,"height":8}}', encoding);
    const { font, sheet } = await open({ [NAME]: drawnSheet(), 'font.json': json });
    expect([font.info.name, sheet.columns, sheet.rows]).toEqual(['É', 12, 3]);
  });

  it.each([
    ['{"version":2}', 'newer Inkgrid'],
    ['{"name":', 'not valid JSON'],
    ['null', 'its content'],
    ['{"baseline":13}', 'only 12 rows'],
    ['{"cell":{"width":65,"height":8}}', '64x64'],
  ])('%s is refused', (json, cause) =>
    expect(open({ [NAME]: drawnSheet(), 'font.json': json })).rejects.toThrow(
      new RegExp(`font.json: .*${cause}`),
    ),
  );
});

it('bundles every printable of U+0020-00FF, without problems', async () => {
  const { font, problems } = await open(BUNDLED_FONT_FOLDER);
  expect(problems).toEqual([]);
  for (let codePoint = 0x20; codePoint <= 0xff; codePoint++) {
    const character = String.fromCodePoint(codePoint);
    if (/\p{C}/u.test(character)) continue;
    expect(font.glyphBitmap(codePoint)?.data.includes(255), character).toBe(/\S/.test(character));
  }
});

it.skipIf(lacksIo())('compiles Io byte for byte, and warns of U+FF87 alone', async () => {
  const { font, problems } = await open(IO_FOLDER);
  font.apply([{ kind: 'info', info: { ...font.info, name: 'Io' } }]);
  const { bytes } = await compileAbf(new PixelFont(font));
  expect(Buffer.compare(bytes, fs.readFileSync(IO_ABF))).toBe(0);
  expect(problems.map(({ message }) => message)).toEqual([expect.stringContaining('U+FF87')]);
});
