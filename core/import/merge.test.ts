import { expect, it } from 'vitest';
import { toTextArt } from '../bitmap';
import { FontDocument } from '../document/document';
import type { SourceFont } from '../formats/reader';
import { fitFont } from './fit';
import { type MergeChoices, mergeChanges, planMerge } from './merge';
import { sourceFont, sourceGlyph } from './testing/source-font';

const documentOf = (source: SourceFont) => new FontDocument(fitFont(source, '').data);

function merge(choices: Partial<MergeChoices>) {
  const font = documentOf(sourceFont({ A: sourceGlyph(['##', '##']) }));
  const before = structuredClone(font.toData());
  const glyphs = {
    A: sourceGlyph(['#']),
    B: sourceGlyph(['.#']),
    Я: sourceGlyph(['#...', '....', '...#'], { left: -1, advance: 3 }),
  };
  const incoming = documentOf(
    sourceFont(glyphs, {
      ascent: 5,
      credits: 'OFL',
      kerning: [{ left: 0x41, right: 0x42, amount: -1 }],
    }),
  );
  const plan = planMerge(font, incoming, { replacesGlyphs: false, growsCell: false, ...choices });
  const changes = mergeChanges(font, incoming, plan);
  expect(font.toData()).toEqual(before);
  const inverse = font.apply(changes);
  const art = (codePoint: number) => toTextArt(font.glyphBitmap(codePoint)!);
  return { font, plan, art, before, inverse };
}

it('aligns baselines, keeps existing glyphs and names what is left out', () => {
  const { art, plan, font } = merge({});
  expect(art(0x41)).toEqual(['##', '##', '..']);
  expect(art(0x42)).toEqual(['..', '.#', '..']);
  expect(font.glyphBitmap(0x42f)).toBeUndefined();
  expect(plan.warnings).toEqual([
    expect.stringContaining('U+042F'),
    expect.stringContaining('1 kerning pair'),
  ]);
  expect(plan.grownFrame).toEqual({ cellSize: { width: 4, height: 4 }, origin: 1, baseline: 3 });
});

it('brings the credits along', () => {
  expect(merge({}).font.info.credits).toBe('OFL');
});

it('replaces glyphs with their spacing', () => {
  const { art, font } = merge({ replacesGlyphs: true });
  expect(art(0x41)).toEqual(['..', '#.', '..']);
  expect([font.advance(0x41), font.kerning(0x41, 0x42)]).toEqual([1, -1]);
});

it('grows the cell without moving or respacing a glyph, and undoes it all', () => {
  const { art, font, before, inverse } = merge({ growsCell: true });
  expect(art(0x41)).toEqual(['....', '.##.', '.##.', '....']);
  expect(art(0x42f)).toEqual(['#...', '....', '...#', '....']);
  expect([0x41, 0x42, 0x42f].map((each) => font.advance(each))).toEqual([2, 2, 3]);
  font.apply(inverse);
  expect(font.toData()).toEqual(before);
});
