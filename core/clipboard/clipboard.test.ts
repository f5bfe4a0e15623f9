import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { type RgbaImage, fromTextArt, toTextArt } from '../bitmap';
import { DEFAULT_CELL_SIZE as CELL } from '../document/info';
import { mendStrays } from '../sheets/sheet';
import { anyCell, cellOf } from '../testing/fonts';
import { type Clip, fitToCell } from './clip';
import { readPicture, writePicture } from './picture';
import { readTextArt, writeTextArt } from './text-art';

const artOf = (rows: string[]) => toTextArt(cellOf(rows).bitmap);
const R = artOf(['', '', '', '####', '#...#', '#...#', '####', '#.#', '#..#', '#...#']);
const J = artOf(['', '...#', '', '..##', '...#', '...#', '...#', '...#', '...#', '#..#', '.##']);
const drawings = (clips: Clip[]) => clips.map(({ bitmap }) => toTextArt(bitmap));
const swap = (ink: string, paper: string) =>
  R.map((row) => row.replace(/./g, (c) => (c === '#' ? ink : paper)));

describe('text art', () => {
  test.each(
    Object.entries({
      clean: R.join('\n'),
      'CRLF and a byte-order mark': `\ufeff${R.join('\r\n')}\r\n\r\n`,
      'CR alone': R.join('\r'),
      indented: R.map((row) => `\t  ${row} \u00a0`).join('\n'),
      fenced: ['```text', ...R, '```'].join('\n'),
      commented: R.map((row) => `  // ${row}`).join('\n'),
      'an array of strings': ['const r = [', ...R.map((row) => `  "${row}",`), '];'].join('\n'),
      'binary literals': swap('1', '0')
        .map((row) => `0b${row},`)
        .join('\n'),
      yaff: ['u+0052:', ...swap('@', '.').map((row) => `    ${row}`)].join('\n'),
      hexdraw: swap('#', '-').join('\n'),
      'an unusual ink': swap('%', '_').join('\n'),
      'spaced out': swap('X ', '. ').join('\n'),
      'doubled blocks': swap('██', '░░').join('\n'),
      emoji: swap('⬛️', '⬜️').join('\n'),
      'spaces for background':
        swap('*', ' ')
          .map((row) => row.trimEnd())
          .join('\n') + '\n',
      'half blocks': ['......', '▄▄▄▄..', '█...█.', '█▀█▀..', '█..▀▄.', '......'].join('\n'),
    }),
  )('reads %s', (_, text) => {
    const read = readTextArt(text, CELL).map(({ bitmap }) => toTextArt(fitToCell(bitmap, CELL)));
    expect(read).toEqual([R]);
  });

  test('reads glyphs below and beside each other', () => {
    expect(drawings(readTextArt([...R, ' ', ...J].join('\n'), CELL))).toEqual([R, J]);
    expect(drawings(readTextArt(R.map((row, y) => `${row}  ${J[y]}`).join('\n'), CELL))).toEqual([
      R,
      J,
    ]);
  });

  test.each(['', ' \n ', 'A', '100', 'Dear all.\nSee you.', 'U+0041', '12.5\n13.7'])(
    'finds no glyph in %j',
    (text) => expect(readTextArt(text, CELL)).toEqual([]),
  );

  test('refuses an impossible advance', () => {
    expect(() => readTextArt('U+0041, advance 999\n#.', CELL)).toThrow(/U\+0041.*999/);
  });

  test('keeps pixels, code points, markers and advances', () => {
    const anyClip = fc
      .tuple(anyCell(), fc.nat(0x17f), fc.option(fc.nat(255)))
      .map(([{ bitmap, marker }, codePoint, advance]) => ({
        bitmap: mendStrays(bitmap),
        marker,
        codePoint,
        advance,
      }));
    fc.assert(
      fc.property(fc.array(anyClip, { minLength: 1 }), (clips) => {
        expect(readTextArt(writeTextArt(clips), CELL)).toEqual(clips);
      }),
      { seed: 1 },
    );
  });
});

describe('pictures', () => {
  const [BLACK, WHITE, CLEAR] = [
    [0, 0, 0, 255],
    [255, 255, 255, 255],
    [255, 255, 255, 0],
  ];
  function paint(rows: string[], ink: number[], paper: number[], scale = 1, margin = 0): RgbaImage {
    const [width, height] = [rows[0].length, rows.length].map(
      (n) => Math.round(n * scale) + margin * 2,
    );
    const data = new Uint8Array(width * height * 4);
    const from = (at: number) => Math.floor((at - margin + 0.5) / scale);
    for (let y = 0; y < height; y++)
      for (let x = 0; x < width; x++)
        data.set(rows[from(y)]?.[from(x)] === '#' ? ink : paper, (y * width + x) * 4);
    return { width, height, data };
  }

  test.each([
    ['white on black', WHITE, BLACK],
    ['black on white', BLACK, WHITE],
    ['black on transparent', BLACK, CLEAR],
    ['white on transparent', WHITE, CLEAR],
    ['green on black', [0, 255, 0, 255], BLACK],
    ['red on white', [255, 0, 0, 255], WHITE],
    ['brown on cream', [90, 60, 20, 255], [250, 240, 220, 255]],
  ])('reads %s at any scale', (_, ink, paper) => {
    const pair = R.map((row, y) => row + J[y]);
    for (const scale of [1, 2, 3, 6, 7.5, 12])
      expect(drawings(readPicture(paint(R, ink, paper, scale), CELL)), `×${scale}`).toEqual([R]);
    for (const scale of [1, 2, 5])
      expect(drawings(readPicture(paint([...pair, ...pair], ink, paper, scale), CELL))).toEqual([
        R,
        J,
        R,
        J,
      ]);
  });

  test('finds an enlarged glyph in a screenshot with margins', () => {
    const [{ bitmap }, ...others] = readPicture(paint(R, BLACK, WHITE, 8, 5), CELL);
    expect([toTextArt(bitmap), others]).toEqual([[...R, '......'].map((row) => `${row}.`), []]);
  });

  test('leaves a small piece as it is', () => {
    const piece = ['##..', '##..', '....', '....'];
    expect(drawings(readPicture(paint(piece, WHITE, BLACK), CELL))).toEqual([piece]);
  });

  test.each(['none', 'blue', 'green'] as const)(
    'reads its own, with a cell marked %s',
    (marker) => {
      const clips = Array.from({ length: 19 }, (_, i): Clip => ({
        bitmap: fromTextArt(i % 3 ? R : J),
        marker: i === 4 ? marker : 'none',
      }));
      const read = readPicture(writePicture(clips), CELL);
      expect(read.map((clip) => ({ marker: 'none', ...clip }))).toEqual(clips);
    },
  );
});
