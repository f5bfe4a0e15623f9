import { describe, expect, it } from 'vitest';
import { FontDocument } from '../document/document';
import { type FontInfo, defaultInfo } from '../document/info';
import { type Sheet, createSheet, writeCell } from '../sheets/sheet';
import { cellOf } from '../testing/fonts';
import { runCheck } from './problem';
import { proofread } from './proofread';

/** Each key's characters all get its drawing. The cell is 6x12 on a baseline of 10 by default. */
function fontWith(drawings: Record<string, string[]>, changes: Partial<FontInfo> = {}) {
  const info = { ...defaultInfo('Test'), ...changes };
  const sheets = new Map<number, Sheet>();
  for (const [characters, rows] of Object.entries(drawings)) {
    for (const character of characters) {
      const codePoint = character.codePointAt(0)!;
      const first = codePoint & ~0xff;
      if (!sheets.has(first)) sheets.set(first, createSheet(first, 16, info.cellSize, 'blue'));
      writeCell(sheets.get(first)!, codePoint, cellOf(rows, 'none', info.cellSize));
    }
  }
  return new FontDocument({ info, sheets: [...sheets.values()] });
}

const findings = (font: FontDocument, kind?: string) =>
  runCheck(proofread, font).filter((found) => !kind || found.kind === kind);
const characters = (font: FontDocument, kind?: string) =>
  findings(font, kind).map(({ codePoints }) => String.fromCodePoint(...codePoints!));
const repeat = (count: number, row: string) => Array<string>(count).fill(row);
const STEM = repeat(10, '..#');

describe('identical drawings', () => {
  it.each([
    '1Il',
    '0O',
    'Il',
    'l|',
    '0О',
    'lІ',
    '3З',
    'ÂÅ',
    'AЖ',
    'ЕЁ',
    "'`",
    ',.',
    '-_',
    'uv',
    '←→',
    '┌┐',
  ])('finds %s, as one finding', (group) => {
    const sorted = Array.from(group).sort().join('');
    expect(characters(fontWith({ [group]: STEM }), 'identical')).toEqual([sorted]);
  });

  it.each([
    'AΑА',
    'IΙІⅠ',
    'OΟО',
    'ËЁ',
    'ÏΪЇ',
    'óό',
    'µμ',
    '2²',
    'KK',
    '-\u00ad‐–—−─',
    '|│',
    'ÐĐ',
    'ĸκк',
    'ΓГ',
    ',‚',
    '´΄\u1ffd',
    '\ue000\ue001A',
  ])('lets %s share one', (group) =>
    expect(characters(fontWith({ [group]: STEM }), 'identical')).toEqual([]),
  );

  it('asks for eighths to differ only where the cell has room', () => {
    expect(characters(fontWith({ '▉▊': STEM }))).toEqual([]);
    const cellSize = { width: 8, height: 12 };
    expect(characters(fontWith({ '▉▊': STEM }, { cellSize }))).toEqual(['▉▊']);
  });

  it('keeps its id when a homoglyph joins', () => {
    for (const group of ['O0', 'O0ОΟ'])
      expect(findings(fontWith({ [group]: STEM }))).toMatchObject([{ id: 'identical:0030,004F' }]);
  });
});

it('finds blank visible characters and ink at unassigned code points', () => {
  const font = fontWith({
    'abd \u00a0\u00ad\u200b\u2800\u3164\ue000\n\u0379': [],
    '\u0378\ue001': STEM,
  });
  expect(findings(font)).toMatchObject([
    {
      id: 'blank:0061-0062,0064',
      message: 'Visible, but left blank: a (U+0061), b (U+0062) and d (U+0064).',
    },
    { id: 'unassigned:0378', fileName: 'src_U+0300.png' },
  ]);
});

it('leaves out a misread sheet, and no other', () => {
  const font = fontWith({ Il: STEM, a: [], Ж: [] });
  const [latin, cyrillic] = font.sheets;
  const sheets = [{ ...latin, misreading: { cause: 'darkOnWhite' } } as const, cyrillic];
  expect(characters(new FontDocument({ info: font.info, sheets }))).toEqual(['Ж']);
});

describe('the baseline', () => {
  it('finds letters that float or sink, and spares descenders and marks', () => {
    const font = fontWith({ H: STEM, 'éЖp°': repeat(9, '.#'), 'n7gQçạу,': repeat(11, '#') });
    expect(findings(font, 'offBaseline')).toMatchObject([
      {
        summary: 'Below the baseline by 1 pixel',
        codePoints: [0x37, 0x6e],
        pixel: { x: 0, y: 10 },
      },
      {
        summary: 'Above the baseline by 1 pixel',
        codePoints: [0x70, 0xe9, 0x416],
        pixel: { x: 1, y: 8 },
      },
    ]);
  });

  it('accepts old-style figures', () => {
    expect(characters(fontWith({ '34579': repeat(12, '#') }), 'offBaseline')).toEqual([]);
  });

  it('blames the setting when most letters agree on another row', () => {
    const font = fontWith({ ABCDEFGHIK: repeat(9, '#'), L: STEM });
    expect(characters(font, 'baselineSetting')).toEqual(['H']);
    expect(characters(font, 'offBaseline')).toEqual(['L']);
  });
});

describe('box drawing', () => {
  const box = (up: string, middle: string, down: string) => [
    ...repeat(5, up),
    middle,
    ...repeat(6, down),
  ];
  const SOUND = {
    '─': box('', '######', ''),
    '│': box('..#', '..#', '..#'),
    '┼': box('..#', '######', '..#'),
    '┄': box('', '#.#.#.', ''),
    '║': box('.#.#', '.#.#', '.#.#'),
    '╟': box('.#.#', '.#.###', '.#.#'),
  };

  it('passes lines that meet', () => expect(findings(fontWith(SOUND))).toEqual([]));

  it.each([
    ['stops short of the right edge', box('', '..###.', '..#'), { x: 5, y: 5 }],
    ['out of step with the other light vertical', box('', '...###', '...#'), { x: 2, y: 11 }],
    ['break inside the cell', box('', '..#.##', '..#'), { x: 5, y: 5 }],
  ])('finds: %s', (words, rows, pixel) => {
    expect(findings(fontWith({ ...SOUND, '┌': rows }))).toMatchObject([
      { id: 'boxJoin:250C', summary: expect.stringContaining(words), pixel },
    ]);
  });

  it('takes the advance as the right edge', () => {
    const font = fontWith({ '─': box('', '#####.', '') });
    expect(characters(font)).toEqual(['─']);
    font.apply([{ kind: 'advance', codePoint: 0x2500, advance: 5 }]);
    expect(characters(font)).toEqual([]);
  });
});

describe('a dismissed finding', () => {
  it('stays away when its group shrinks, and returns when another character joins', () => {
    const dismissed = findings(fontWith({ Il1: STEM })).map(({ id }) => id!);
    expect(characters(fontWith({ Il1: STEM }, { dismissed }))).toEqual([]);
    expect(characters(fontWith({ Il: STEM }, { dismissed }))).toEqual([]);
    expect(characters(fontWith({ IlT: STEM }, { dismissed }))).toEqual(['ITl']);
  });

  it('does not come back with a new fault of its kind', () => {
    const dismissed = ['blank:0061-0062', 'offBaseline:0063', 'blank:', 'blank:zz', 'nonsense'];
    expect(findings(fontWith({ abc: [] }, { dismissed }))).toMatchObject([{ id: 'blank:0063' }]);
  });
});

it('pauses throughout a large font of identical glyphs', () => {
  const sheet = createSheet(0x4e00, 256, { width: 6, height: 12 }, 'none');
  sheet.pixels.fill(255);
  const steps = [...proofread(new FontDocument({ info: defaultInfo('Test'), sheets: [sheet] }))];
  expect(steps.filter(Boolean)).toMatchObject(Array(4).fill({ codePoints: { length: 1024 } }));
  expect(steps.length).toBeGreaterThan(4096);
});
