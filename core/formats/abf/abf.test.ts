import fc from 'fast-check';
import { expect, it } from 'vitest';
import { DEFAULT_CELL_SIZE } from '../../document/info';
import { newFont } from '../../document/new-font';
import { PixelFont } from '../../font/pixel-font';
import { decodeSheet } from '../../sheets/decode';
import { encodeSheet } from '../../sheets/encode';
import { createSheet, writeCell } from '../../sheets/sheet';
import { anyCell, cellChange, cellOf, fontOf } from '../../testing/fonts';
import { LiveAbf, compileAbf, readAbf } from './abf';

const compile = (font) => compileAbf(new PixelFont(font));
const sixteenCells = (first) => createSheet(first, 1, DEFAULT_CELL_SIZE, 'red');

it('writes the name, a little-endian code point, and the leftmost pixel in the lowest bit', async () => {
  const sheet = sixteenCells(0x1f600);
  writeCell(sheet, 0x1f602, cellOf(['#', '.....#', '##.#']));
  const { bytes } = await compile(fontOf(sheet));
  expect(Buffer.from(bytes).toString('hex')).toBe(
    '0054657374'.padEnd(32, '0') + '02f6010001200b'.padEnd(32, '0'),
  );
});

it('carries exactly the clean cells from a sheet image to glyphs', () => {
  const firsts = fc.constantFrom(0, 0xf9, 0xd7f8, 0xdff8, 0xfff8, 0x10fff8);
  const property = fc.asyncProperty(
    firsts,
    fc.array(anyCell(), { maxLength: 16, size: 'max' }),
    async (first, cells) => {
      const sheet = sixteenCells(first);
      const expected = new Map();
      cells.forEach((cell, i) => {
        const codePoint = first + i;
        writeCell(sheet, codePoint, cell);
        const isCharacter = codePoint < 0xd800 || (codePoint > 0xdfff && codePoint < 0x110000);
        const isClean =
          cell.marker === 'none' && cell.bitmap.data.every((pixel) => pixel % 255 === 0);
        if (isCharacter && isClean) expected.set(codePoint, cell.bitmap);
      });
      const read = decodeSheet(encodeSheet(sheet), sheet.fileName, first, DEFAULT_CELL_SIZE);
      expect(read).toEqual(sheet);
      expect(readAbf((await compile(fontOf(read))).bytes)).toEqual({
        overwideCount: 0,
        name: 'Test',
        glyphs: expected,
      });
    },
  );
  return fc.assert(property, { seed: 1 });
});

it('keeps a live .abf equal to a full compile, where sheets overlap too', () => {
  const edits = fc.array(fc.tuple(fc.constantFrom(0, 4), fc.nat(7), anyCell()), {
    maxLength: 30,
    size: 'max',
  });
  const property = fc.asyncProperty(edits, async (list) => {
    const font = fontOf(sixteenCells(0), sixteenCells(4));
    const live = new LiveAbf(new PixelFont(font));
    font.subscribe(({ codePoints }) => live.recompile(codePoints));
    for (const [first, index, cell] of list) font.apply([cellChange(first, first + index, cell)]);
    const full = await compile(font);
    expect(await live.write()).toEqual(full);
    expect(live.byteLength).toBe(full.bytes.length);
  });
  return fc.assert(property, { seed: 1, numRuns: 50 });
});

it.each([
  ['Fourteen chars', 'Fourteen chars', 0],
  ['Fifteen letters', 'Fifteen letter', 1],
  ['Größe Ж', 'Grosse Zh', 1],
  ['a\0b', 'a b', 1],
])('stores the name %j as %j', async (name, stored, warningCount) => {
  const { bytes, warnings } = await compile(newFont(name, DEFAULT_CELL_SIZE));
  expect([readAbf(bytes).name, bytes[15], warnings.length]).toEqual([stored, 0, warningCount]);
});

it('refuses another cell size', () =>
  expect(compile(newFont('A', { width: 8, height: 16 }))).rejects.toThrow(/6x12.*8x16/));

it('refuses to read a damaged file', () => {
  expect(() => readAbf(new Uint8Array(17))).toThrow('cut short');
  expect(() => readAbf(new Uint8Array(16).fill(1))).toThrow('format byte');
  expect(() => readAbf(new Uint8Array(48))).toThrow('out of order');
});
