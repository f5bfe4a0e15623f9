import fc from 'fast-check';
import { expect, test } from 'vitest';
import { runSliced } from '../run-sliced';
import { type Marker, createSheet, endCodePoint } from '../sheets/sheet';
import { cellChange, cellOf, fontOf } from '../testing/fonts';
import { blockOf } from '../unicode/blocks';
import { ensureCells } from './cover';
import { coverBlock, measureCoverage, nextMarked, queueAsToDo, standingOf } from './coverage';
import type { FontDocument } from './document';
import { DEFAULT_CELL_SIZE } from './info';

const sheet = (first: number, rows: number, marker: Marker = 'none', columns = 16) =>
  createSheet(first, rows, DEFAULT_CELL_SIZE, marker, columns);
const spans = (font: FontDocument) =>
  font.sheets.map((each) => [each.firstCodePoint, endCodePoint(each)]);

test('queueing adds no overlap, and changes no code point but those asked for', () => {
  const anySheets = fc.uniqueArray(
    fc.tuple(fc.nat(700), fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 20 })),
    { selector: ([first]) => first, maxLength: 5 },
  );
  fc.assert(
    fc.property(anySheets, fc.array(fc.nat(900), { maxLength: 12 }), (layouts, wanted) => {
      const font = fontOf(
        ...layouts.map(([first, rows, columns]) => sheet(first, rows, 'none', columns)),
      );
      const before = Array.from({ length: 950 }, (_, each) => font.sheetsAt(each).length);
      font.apply(queueAsToDo(font, wanted).changes);
      const wrong = before.filter((count, each) => {
        const standing = standingOf(font, each);
        if (count > 0) return standing !== 'glyph' || font.sheetsAt(each).length !== count;
        if (font.sheetsAt(each).length > 1) return true;
        return !(wanted.includes(each) ? ['blue'] : ['red', 'absent']).includes(standing);
      });
      expect(wrong).toEqual([]);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('a near code point adds rows, a far one a sheet, and an unread file is never replaced', () => {
  const font = fontOf(sheet(0, 8));
  const { changes, addresses } = ensureCells(
    font,
    [0xe9, 0x2190, 0x21b5, 0x10ffff],
    ['SRC_U+2190.png'],
  );
  font.apply(changes);
  expect(spans(font)).toEqual([
    [0, 0xf0],
    [0x2190, 0x21c0],
    [0x10fff0, 0x110000],
  ]);
  expect(addresses.get(0x21b5)?.fileName).toBe('src_U+02190.png');
  expect(() => ensureCells(font, [0x110000])).toThrow('U+110000 is outside Unicode.');
});

test('queueing keeps a draft and leaves green alone', () => {
  const font = fontOf(sheet(0x40, 1, 'green'));
  font.apply([cellChange(0x40, 0x41, cellOf(['##'], 'red'))]);
  font.apply(queueAsToDo(font, [0x41, 0x42]).changes);
  expect(font.cell(font.addressOf(0x41)!)).toEqual(cellOf(['##'], 'blue'));
  expect(standingOf(font, 0x42)).toBe('green');
});

test('a block fills only its gaps, and is counted', async () => {
  const font = fontOf(sheet(0x3b0, 1));
  const greek = blockOf(0x3b0)!;
  font.apply(coverBlock(font, greek).changes);
  expect(spans(font)).toEqual([
    [0x370, 0x3b0],
    [0x3b0, 0x3c0],
    [0x3c0, 0x400],
  ]);
  expect([0x3a1, 0x3a2, 0x3b1].map((each) => standingOf(font, each))).toEqual([
    'blue',
    'red',
    'glyph',
  ]);
  const coverages = await runSliced(measureCoverage(font), () => Promise.resolve());
  expect(coverages.find(({ block }) => block === greek)).toMatchObject({
    characterCount: 135,
    glyphCount: 16,
    toDoCount: 119,
    absentCount: 0,
  });
});

test('a very large block is split', () => {
  const font = fontOf();
  font.apply(coverBlock(font, blockOf(0xac00)!).changes);
  expect(spans(font)).toEqual([
    [0xac00, 0xbc00],
    [0xbc00, 0xcc00],
    [0xcc00, 0xd7b0],
  ]);
});

test('the next to do goes round in both directions', () => {
  const font = fontOf(sheet(0, 1), sheet(32, 1));
  const next = (from: number, direction: 1 | -1) =>
    nextMarked(font, font.addressOf(from)!, 'blue', direction)?.codePoint;
  expect(next(0, 1)).toBeUndefined();
  font.apply([cellChange(0, 5, cellOf([], 'blue')), cellChange(32, 32, cellOf([], 'blue'))]);
  expect([next(0, 1), next(5, 1), next(32, 1)]).toEqual([5, 32, 5]);
  expect([next(0, -1), next(5, -1), next(32, -1)]).toEqual([32, 32, 5]);
});
