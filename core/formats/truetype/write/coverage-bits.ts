// What OS/2 says of the scripts that a font serves. Windows programs substitute another font for
// a script that is not claimed: https://learn.microsoft.com/typography/opentype/spec/os2#ur

/** A bit, and the first and last code points that set it. */
const UNICODE_RANGES = [
  [0, 0x20, 0x7e],
  [1, 0xa0, 0xff],
  [2, 0x100, 0x17f],
  [3, 0x180, 0x24f],
  [4, 0x250, 0x2af],
  [5, 0x2b0, 0x2ff],
  [6, 0x300, 0x36f],
  [7, 0x370, 0x3ff],
  [9, 0x400, 0x52f],
  [10, 0x530, 0x58f],
  [11, 0x590, 0x5ff],
  [13, 0x600, 0x6ff],
  [15, 0x900, 0x97f],
  [24, 0xe00, 0xe7f],
  [26, 0x10a0, 0x10ff],
  [29, 0x1e00, 0x1eff],
  [30, 0x1f00, 0x1fff],
  [31, 0x2000, 0x206f],
  [32, 0x2070, 0x209f],
  [33, 0x20a0, 0x20cf],
  [35, 0x2100, 0x214f],
  [36, 0x2150, 0x218f],
  [37, 0x2190, 0x21ff],
  [38, 0x2200, 0x22ff],
  [39, 0x2300, 0x23ff],
  [43, 0x2500, 0x257f],
  [44, 0x2580, 0x259f],
  [45, 0x25a0, 0x25ff],
  [46, 0x2600, 0x26ff],
  [47, 0x2700, 0x27bf],
  [48, 0x3000, 0x303f],
  [49, 0x3040, 0x309f],
  [50, 0x30a0, 0x30ff],
  [56, 0xac00, 0xd7af],
  [57, 0x10000, 0x10ffff],
  [59, 0x4e00, 0x9fff],
  [60, 0xe000, 0xf8ff],
  [68, 0xff00, 0xffef],
  [82, 0x2800, 0x28ff],
];

/** By bit, a letter that is typical of the code page. */
const CODE_PAGE_LETTERS = {
  1: 'ř',
  2: 'Ж',
  3: 'λ',
  4: 'ğ',
  5: 'א',
  6: 'ع',
  7: 'ų',
  8: 'ơ',
  16: 'ก',
  17: 'あ',
  18: '们',
  19: '한',
  20: '們',
};
const LATIN_1_BIT = 0;

/** Four 32-bit fields. */
export function unicodeRangeFields(codePoints: readonly number[]): number[] {
  const used = UNICODE_RANGES.filter(([, first, last]) =>
    codePoints.some((each) => each >= first && each <= last),
  );
  return fieldsOf(
    used.map(([bit]) => bit),
    4,
  );
}

/** Two 32-bit fields. Latin 1 is always claimed, since a font of no code page may go unlisted. */
export function codePageFields(codePoints: readonly number[]): number[] {
  const used = Object.entries(CODE_PAGE_LETTERS).filter(([, letter]) =>
    codePoints.includes(letter.charCodeAt(0)),
  );
  return fieldsOf([LATIN_1_BIT, ...used.map(([bit]) => Number(bit))], 2);
}

function fieldsOf(bits: readonly number[], count: number): number[] {
  const fields = new Array<number>(count).fill(0);
  for (const bit of bits) fields[bit >> 5] |= 1 << (bit & 31);
  return fields;
}
