import { describe, expect, it } from 'vitest';
import { toTextArt } from '../../bitmap';
import type { SourceFont } from '../reader';
import { expectSurvivesDamage } from '../shared/testing/jobs';
import { readPsf } from './read';

const utf8 = (text: string) => [...Buffer.from(text)];

/** Cells of 3x2 pixels. */
function psf2(slots: number[][], table?: number[], fields: Record<number, number> = {}) {
  const header = [0x864ab572, 0, 32, table ? 1 : 0, slots.length, 2, 2, 3];
  const words = Uint32Array.from(Object.assign(header, fields));
  return Uint8Array.from([...new Uint8Array(words.buffer), ...slots.flat(), ...(table ?? [])]);
}

/** Each cell is one row, which shows the low byte of its position. */
function psf1(mode: number, entries?: Record<number, number[]>) {
  const positions = Array.from({ length: mode & 1 ? 512 : 256 }, (_, i) => i);
  const table = entries ? positions.flatMap((i) => [...(entries[i] ?? []), 0xffff]) : [];
  const tableBytes = new Uint8Array(Uint16Array.from(table).buffer);
  return Uint8Array.from([0x36, 0x04, mode, 1, ...positions, ...tableBytes]);
}

function artOf({ glyphs }: SourceFont) {
  return Object.fromEntries(
    [...glyphs].map(([code, { bitmap }]) => [
      String.fromCodePoint(code),
      toTextArt(bitmap).join('/'),
    ]),
  );
}

const A = [0xa0, 0x5f];
const B = [0xe0, 0x00];
const SAMPLE = psf2(
  [A, B],
  [...utf8('AΑ😀'), 0xff, ...utf8('H'), 0xfe, ...utf8('e\u0301'), 0xfe, ...utf8('q\u0301'), 0xff],
);

describe('PSF2', () => {
  it('gives a glyph to each of its characters, composes sequences and guesses the baseline', async () => {
    const font = await readPsf(SAMPLE);
    expect(artOf(font)).toEqual({
      A: '#.#/.#.',
      Α: '#.#/.#.',
      '😀': '#.#/.#.',
      H: '###/...',
      é: '###/...',
    });
    expect(font).toMatchObject({ ascent: 1, descent: 1, isBaselineGuessed: true });
    expect(font.warnings).toEqual([expect.stringContaining('1 sequence')]);
  });

  it('says what it leaves out of a faulty table', async () => {
    const table = [0x41, 0xff, 0x41, 0xc3, 0xff, 0xed, 0xa0, 0x80, 0xc0, 0x80, 0xff];
    const font = await readPsf(psf2([A, B, B], table));
    expect(artOf(font)).toEqual({ A: '###/...' });
    expect(font.warnings).toEqual([
      expect.stringContaining('more than one glyph to U+0041'),
      expect.stringContaining('3 values that no character has, the first at byte 41'),
      expect.stringContaining('1 drawing that no character uses, the first at position 0'),
    ]);
  });

  it('skips a longer header', async () => {
    const font = await readPsf(psf2([B, A], [0x41, 0xff], { 2: 34, 4: 1 }));
    expect(artOf(font)).toEqual({ A: '#.#/.#.' });
  });

  it.each([
    [SAMPLE.subarray(0, 20), 'At byte 20, it is cut short inside its header'],
    [SAMPLE.subarray(0, 35), 'its 2 glyphs would end at byte 36'],
    [SAMPLE.subarray(0, -1), 'table ends after 1 of 2 glyphs'],
    [psf2([A], undefined, { 4: 0xffffffff }), 'cut short'],
    [psf2([A], undefined, { 1: 7 }), 'version is 7'],
    [psf2([A], undefined, { 5: 0 }), 'a cell of 3x2 needs 2'],
    [psf2([A], undefined, { 7: 65 }), 'a cell of 65x2'],
    [psf2([]), 'no glyphs'],
  ])('refuses bad file %#', async (bytes, message) => {
    await expect(readPsf(bytes)).rejects.toThrow(message);
  });

  it('survives damage', () => expectSurvivesDamage(SAMPLE, readPsf));
});

describe('PSF1', () => {
  it.each([3, 5, 7])('reads 512 glyphs and a table in mode %i', async (mode) => {
    const font = await readPsf(psf1(mode, { 1: [0x41, 0x410], 259: [0xfffe, 0x65, 0x301] }));
    expect(artOf(font)).toEqual({ A: '.......#', А: '.......#', é: '......##' });
  });

  it('without a table assumes cp437 and says so, or takes the given set', async () => {
    const assumed = await readPsf(psf1(0));
    expect(artOf(assumed)).toMatchObject({ '☺': '.......#', '┴': '##.....#' });
    expect(assumed.warnings).toEqual([expect.stringContaining('cp437')]);
    const given = await readPsf(psf1(0), { charset: 'koi8-r' });
    expect(artOf(given)).toMatchObject({ а: '##.....#' });
    expect(given.warnings).toEqual([]);
  });

  it('survives damage', () => expectSurvivesDamage(psf1(2, { 1: [0x41] }), readPsf));
});
