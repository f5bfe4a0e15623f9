import { beforeAll, expect, it } from 'vitest';
import { hasInk } from '../core/bitmap';
import { proofread } from '../core/problems/proofread';
import { loadProject } from './project/load';
import { BUNDLED_FONT_FOLDER } from './testing/data';

let font;
beforeAll(async () => {
  ({ font } = await loadProject(BUNDLED_FONT_FOLDER));
});

const range = (first, last) =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
const inBothCases = (letters) => letters + letters.toUpperCase();

it('has at least 800 glyphs', () => {
  const glyphs = font.cellCodePoints().filter((codePoint) => font.glyphBitmap(codePoint));
  expect(glyphs.length).toBeGreaterThanOrEqual(800);
});

it.each([
  ['Latin Extended-A and Romanian', `${range(0x100, 0x17f)}ȘșȚț`],
  ['Greek', `${inBothCases(`${range(0x3b1, 0x3c9)}άέήίόύώϊϋ`)}ΐΰ`],
  ['Cyrillic', inBothCases(`${range(0x430, 0x45f)}ґ`)],
  ['accents, punctuation and arrows', 'ˆˇ˘˙˚˛˜˝–—‘’‚“”„†‡•…‹›€№←↑→↓↔↕↖↗↘↙\ufffd'],
  ['boxes, blocks and Braille', range(0x2500, 0x259f) + range(0x2801, 0x28ff)],
])('draws %s', (_, characters) => {
  const missing = [...characters].filter((character) => {
    const bitmap = font.glyphBitmap(character.codePointAt(0));
    return !bitmap || !hasInk(bitmap);
  });
  expect(missing).toEqual([]);
});

it('satisfies the proofreader with nothing dismissed', () => {
  expect(font.info.dismissed).toEqual([]);
  expect([...proofread(font)].filter(Boolean).map(({ message }) => message)).toEqual([]);
});
