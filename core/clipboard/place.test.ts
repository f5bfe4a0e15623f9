import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromTextArt, toTextArt } from '../bitmap';
import { DEFAULT_CELL_SIZE } from '../document/info';
import { kerningPairs } from '../document/spacing';
import { createSheet } from '../sheets/sheet';
import { cellChange, cellOf, fontOf } from '../testing/fonts';
import { clipsOf } from './clip';
import { planPaste, planRelocation } from './place';

const rowOf = (n: number) =>
  n.toString(2).padStart(6, '0').replaceAll('0', '.').replaceAll('1', '#');

/** U+0001 to U+0008 each show their own number, have it as their advance and kern with the next. */
function numberedFont() {
  const font = fontOf(createSheet(0, 1, DEFAULT_CELL_SIZE, 'blue'));
  for (let n = 1; n <= 8; n++) {
    font.apply([
      cellChange(0, n, cellOf([rowOf(n)])),
      { kind: 'advance', codePoint: n, advance: n },
      { kind: 'kerning', left: n, right: n + 1, amount: -n },
    ]);
  }
  const at = (...codePoints: number[]) => codePoints.map((each) => font.addressOf(each)!);
  const topRow = (codePoint: number) => {
    const bitmap = font.glyphBitmap(codePoint);
    return bitmap && toTextArt(bitmap)[0];
  };
  return { font, at, topRow };
}

test('any move or copy matches shifting a plain table, and can be undone', () => {
  const anySources = fc.subarray([1, 2, 3, 4, 5, 6, 7, 8], { minLength: 1 });
  fc.assert(
    fc.property(anySources, fc.nat(20), fc.boolean(), (sources, first, keepsSource) => {
      const { font, at, topRow } = numberedFont();
      const before = structuredClone(font.toData());
      const table = Array.from({ length: 32 }, (_, n) => (n >= 1 && n <= 8 ? n : undefined));
      if (!keepsSource) for (const n of sources) table[n] = undefined;
      const hit = sources.filter((n) => ![undefined, n].includes(table[n - sources[0] + first]));
      for (const n of sources) table[n - sources[0] + first] = n;

      const plan = planRelocation(font, at(...sources), first, { keepsSource });
      const inverse = font.apply(plan.changes);
      expect(plan.overwritten).toEqual(hit.map((n) => n - sources[0] + first));
      expect(table.map((_, n) => topRow(n))).toEqual(table.map((n) => n && rowOf(n)));
      expect(table.map((_, n) => font.spacing.advances[n])).toEqual(table);
      const pairs = table.flatMap((a, left) =>
        table.flatMap((b, right) =>
          a && (b ?? (right === 9 && 9)) === a + 1 ? { left, right, amount: -a } : [],
        ),
      );
      expect(kerningPairs(font.spacing)).toEqual(pairs);
      font.apply(inverse);
      expect(font.toData()).toEqual(before);
    }),
    { seed: 1 },
  );
});

test('refuses targets that can hold no glyph', () => {
  const { font, at } = numberedFont();
  const move = (first: number) => () =>
    planRelocation(font, at(1, 2), first, { keepsSource: false });
  expect(move(0xd7ff)).toThrow('U+D800 is a surrogate');
  expect(move(0x10ffff)).toThrow('past U+10FFFF');
});

test('a paste keeps gaps, makes cells and names the drawn glyphs beyond the selection', () => {
  const { font, at, topRow } = numberedFont();
  const clips = clipsOf(font, at(1, 3));
  expect(planPaste(font, clips, at(5), { merge: false }).overwritten).toEqual([7]);
  font.apply(planPaste(font, clips, at(15), { merge: false }).changes);
  expect([15, 16, 17].map(topRow)).toEqual([rowOf(1), undefined, rowOf(3)]);
  expect(font.advance(17)).toBe(3);
});

test('one glyph merges into every selected cell, leaving advances alone', () => {
  const { font, at, topRow } = numberedFont();
  font.apply(planPaste(font, clipsOf(font, at(1)), at(2, 4, 12), { merge: true }).changes);
  expect([2, 4, 12].map(topRow)).toEqual([3, 5, 1].map(rowOf));
  expect(font.advance(4)).toBe(4);
});

test('gives up margin before ink, and counts the ink that is still lost', () => {
  const { font, at } = numberedFont();
  const lost = (row: string) =>
    planPaste(font, [{ bitmap: fromTextArt([row]) }], at(1), { merge: false }).lostPixels;
  expect(['...######.', '.########'].map(lost)).toEqual([0, 2]);
});
