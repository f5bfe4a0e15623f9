import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { graphemesOf } from './graphemes';
import { parseMarkup } from './markup';
import { shownLines, stubFont } from './testing/stub-font';
import { typeset } from './typeset';

const [ALEF, BET, GIMEL] = '\u05d0\u05d1\u05d2';
const LETTERS = `abcdefghAV12 -.()…${ALEF}${BET}${GIMEL}\u{10900}\u{10901}😀`;
const own = stubFont(LETTERS, { kerning: { AV: -2, [BET + ALEF]: -1 } });

const set = (text, options = {}, fonts = [own]) =>
  typeset(parseMarkup(text), () => fonts, { sizePx: 12, ...options });
const lines = (...args) => shownLines(set(...args));
const each =
  (key) =>
  (...args) =>
    set(...args).glyphs.map((glyph) => glyph[key]);
const [xs, ys, sources] = ['originXPx', 'originYPx', 'source'].map(each);
const box = (left, top, width, height) => ({ left, top, width, height });

describe('lines', () => {
  it('gives a pixel font a box of advances by cell height', () => {
    const text = set('ab \nc', { sizePx: 24 });
    expect(text.logicalBox).toEqual(box(0, 0, 36, 48));
    expect(text.inkBox).toEqual(box(0, 6, 22, 38));
    expect(text.lines[1]).toEqual({
      baselineYPx: 44,
      ascentPx: 20,
      descentPx: 4,
      logicalBox: box(0, 24, 12, 24),
    });
    expect(set('')).toMatchObject({ glyphs: [], logicalBox: box(0, 0, 0, 12), inkBox: null });
  });

  it.each([
    ['a\r\nb\rc\n\nd\u2028e\n', {}, ['a', 'b', 'c', '', 'd', 'e', '']],
    ['ab cd ef', { maxWidthPx: 30 }, ['ab cd', 'ef']],
    ['ab    cd', { maxWidthPx: 18 }, ['ab', 'cd']],
    ['ab    ', { maxWidthPx: 18 }, ['ab ']],
    ['ab-cd', { maxWidthPx: 24 }, ['ab-', 'cd']],
    ['a (b).', { maxWidthPx: 30 }, ['a', '(b).']],
    ['a b\xa0c', { maxWidthPx: 24 }, ['a', 'b\xa0c']],
    ['a 一二。', { maxWidthPx: 24 }, ['a 一', '二。']],
    ['a bcdefgh', { maxWidthPx: 18 }, ['a', 'bcd', 'efg', 'h']],
    ['ab', { maxWidthPx: 0 }, ['a', 'b']],
    ['ab\u200bcd', { maxWidthPx: 18 }, ['ab', 'cd']],
    ['ab\xadcd', { maxWidthPx: 24 }, ['abcd']],
    ['ab\xadcd', { maxWidthPx: 18 }, ['ab-', 'cd']],
    ['a\xadbc\xadd', { maxWidthPx: 18 }, ['a-', 'bcd']],
    ['\ufeffa\u200d\ufe0fb\u2060', {}, ['ab']],
    [' a \n[u] b[/u]\tc ', { maxWidthPx: 18, whiteSpace: 'normal' }, ['a b', 'c']],
    [' a \n b  c', { maxWidthPx: 18, whiteSpace: 'nowrap' }, ['a b c']],
    [' a  b\nc', { maxWidthPx: 18, whiteSpace: 'pre' }, [' a  b', 'c']],
    ['a\nb\nc', { maxLines: 2 }, ['a', 'b']],
  ])('breaks %j with %j', (text, options, expected) => {
    expect(lines(text, options)).toEqual(expected);
  });

  it.each([
    ['a\tb\t\tc', {}, [0, 24, 72]],
    ['ab\tc', { tabSize: 2 }, [0, 6, 24]],
    ['a\tb', { tabSize: 0 }, [0, 6]],
    ['a\tb', { letterSpacingPx: 1 }, [0, 28]],
    ['AVA', {}, [0, 4, 10]],
    ['AVA', { kerning: false }, [0, 6, 12]],
    ['AVA', { letterSpacingPx: 3 }, [0, 7, 16]],
    ['A[color=#f00]V', {}, [0, 4]],
    ['A\xadV', {}, [0, 4]],
    ['A[size=24]V', {}, [0, 6]],
    ['ab\nc', { align: 'right' }, [0, 6, 6]],
    ['ab cd', { align: 'right', maxWidthPx: 20 }, [8, 14, 8, 14]],
    ['ab', { align: 'center', maxWidthPx: 21 }, [4.5, 10.5]],
    ['ab', { align: 'center', maxWidthPx: 21, snapPx: 2 }, [4, 10]],
    ['a b c d e', { align: 'justify', maxWidthPx: 34 }, [0, 6, 14, 20, 28, 0, 6, 12]],
    ['一二三', { align: 'justify', maxWidthPx: 15 }, [0, 9, 0]],
  ])('spaces %j with %j', (text, options, expected) => {
    expect(xs(text, options)).toEqual(expected);
  });

  it.each([
    ['a\nb', { lineHeight: 1.5 }, [10, 28]],
    ['a\nb', { verticalAnchor: 'baseline' }, [0, 12]],
    ['a\nb', { verticalAnchor: 'middle' }, [-2, 10]],
    ['a\nb', { verticalAnchor: 'lastBaseline' }, [-12, 0]],
    ['a\nb', { verticalAnchor: 'bottom' }, [-14, -2]],
    ['a\nb', { lineHeight: 1.1, snapPx: 1 }, [10, 23]],
    ['a[size=24]b[/size]\nc', {}, [20, 20, 34]],
    ['a\n[size=24]\n[/size]c', {}, [10, 46]],
  ])('stacks %j with %j', (text, options, expected) => {
    expect(ys(text, options)).toEqual(expected);
  });

  it('puts the line gap between lines only', () => {
    expect(set('a\na', {}, [stubFont('a', { lineGap: 3 })]).logicalBox.height).toBe(27);
  });

  it.each([
    ['abcdefgh', { whiteSpace: 'pre', elide: 'right' }, ['abcd…']],
    ['abcdefgh', { whiteSpace: 'pre', elide: 'left' }, ['…efgh']],
    ['abcdefgh\nabcde', { whiteSpace: 'pre', elide: 'middle' }, ['ab…gh', 'abcde']],
    ['abc defgh', { whiteSpace: 'pre', elide: 'right' }, ['abc…']],
    ['ab cdefgh', { maxLines: 1, elide: 'right' }, ['ab c…']],
    ['aaaa bbbb cccc dddd', { maxLines: 2, elide: 'left' }, ['…cccc', 'dddd']],
    ['aaaa bbbb cccc dddd', { maxLines: 3, elide: 'middle' }, ['aaaa', 'bb…cc', 'dddd']],
    ['a\n\nb', { maxLines: 2, elide: 'right' }, ['a', '…']],
    [ALEF + BET.repeat(6), { maxLines: 1, elide: 'right' }, [`…${BET.repeat(3)}${ALEF}`]],
  ])('elides %j with %j', (text, options, expected) => {
    expect(lines(text, { maxWidthPx: 30, ...options })).toEqual(expected);
  });

  it("prefers the font's own full stops to another's ellipsis", () => {
    const options = { maxWidthPx: 30, maxLines: 1, elide: 'right' };
    expect(lines('aaaaaaa', options, [stubFont('a.'), own])).toEqual(['aa...']);
  });

  it('numbers words and letters, and rules spans without gaps', () => {
    const text = set('[u]a[s]b[/s] c[/u]\nd\u0301', { letterSpacingPx: 1 });
    expect(text.glyphs.map(({ wordIndex }) => wordIndex)).toEqual([0, 0, 0, 1, 2, 2]);
    expect(text.glyphs.map(({ letterIndex }) => letterIndex)).toEqual([0, 1, 2, 3, 4, 4]);
    expect(text.decorations).toEqual([
      { kind: 'underline', spanIndex: 0, box: box(0, 11, 7, 1) },
      { kind: 'underline', spanIndex: 1, box: box(7, 11, 7, 1) },
      { kind: 'strikeThrough', spanIndex: 1, box: box(7, 7, 6, 1) },
      { kind: 'underline', spanIndex: 2, box: box(14, 11, 13, 1) },
    ]);
  });
});

describe('direction', () => {
  it.each([
    [`a ${ALEF}${BET} b`, {}, [`a ${BET}${ALEF} b`]],
    [`${ALEF} 12 (${BET}).`, {}, [`.(${BET}) 12 ${ALEF}`]],
    ['ab.', { direction: 'rtl' }, ['.ab']],
    [`${ALEF}${BET}.`, { direction: 'ltr' }, [`${BET}${ALEF}.`]],
    ['a\u202ebc\u202cd', {}, ['acbd']],
    ['\u{10900}\u{10901}', {}, ['\u{10901}\u{10900}']],
    [`${ALEF}😀.${BET}`, { direction: 'ltr' }, [`${BET}.😀${ALEF}`]],
    [`${ALEF}${BET} ${GIMEL}`, { maxWidthPx: 18 }, [BET + ALEF, GIMEL]],
  ])('orders %j with %j', (text, options, expected) => {
    expect(lines(text, options)).toEqual(expected);
  });

  it('starts at the right, and kerns the pair as it is seen', () => {
    expect(xs(ALEF + BET, { maxWidthPx: 30 })).toEqual([19, 24]);
    expect(xs(BET + ALEF, { maxWidthPx: 30, align: 'left' })).toEqual([0, 6]);
    expect(xs(`a${ALEF}${BET}${GIMEL}b`, { letterSpacingPx: 1 })).toEqual([0, 7, 14, 20, 27]);
    expect(xs(`${ALEF}\t${BET}`)).toEqual([0, 24]);
  });

  it('joins Arabic where the font has the forms', () => {
    const [beh, lam, alef] = '\u0628\u0644\u0627';
    const plain = beh + lam + alef;
    const fonts = [stubFont(`${plain}\ufe90\ufe91\ufe92\ufe8e\ufefc`)];
    expect(lines(beh.repeat(3), {}, fonts)).toEqual(['\ufe90\ufe92\ufe91']);
    expect(xs(beh.repeat(3), { letterSpacingPx: 2 }, fonts)).toEqual([0, 6, 12]);
    expect(lines(beh + alef + beh, {}, fonts)).toEqual([`${beh}\ufe8e\ufe91`]);
    expect(lines(`${beh}\u200c${beh}`, {}, fonts)).toEqual([beh + beh]);
    expect(lines(plain, {}, fonts)).toEqual(['\ufefc\ufe91']);
    expect(lines(`${lam}\u064e${alef}`, {}, [stubFont(`${plain}\ufefb`)])).toEqual([
      '\ufefb\u064e',
    ]);
    expect(lines(plain, {}, [stubFont(plain), ...fonts])).toEqual([alef + lam + beh]);
  });
});

describe('marks and fallback', () => {
  const ACUTE = '\u0301';
  const outline = stubFont('', {
    isPixelFont: false,
    ascent: 20,
    kerning: { xx: -3 },
    special: {
      x: [8, 0, 0, 8, 5],
      X: [8, 0, 0, 8, 9],
      l: [4, 0, 0, 4, 9],
      一: [12, 0, 0, 12, 9],
      [ACUTE]: [0, -4, 6, -2, 8],
    },
  });

  it('composes or decomposes to suit the font', () => {
    expect(lines(`e${ACUTE}`, {}, [stubFont(`eé${ACUTE}`)])).toEqual(['é']);
    expect(lines('é', {}, [stubFont(`e${ACUTE}`), stubFont('é')])).toEqual([`e${ACUTE}`]);
    expect(lines('\u2126', {}, [stubFont('\u2126\u03a9')])).toEqual(['\u2126']);
  });

  it("lays a mark's cell over its base", () => {
    expect(xs(`ab${ACUTE}a`, {}, [stubFont(`ab${ACUTE}`)])).toEqual([0, 6, 6, 12]);
    expect(xs(`${ACUTE}a`, {}, [stubFont(`a${ACUTE}`)])).toEqual([0, 6]);
  });

  it('centres an outline mark, and lifts it clear of what is under it', () => {
    expect(xs(`x${ACUTE}x`, { kerning: false }, [outline])).toEqual([0, 7, 8]);
    expect(ys(`x${ACUTE}X${ACUTE}${ACUTE}`, {}, [outline])).toEqual(
      [20, 20, 20, 16.4, 13.8].map((y) => expect.closeTo(y)),
    );
  });

  it('lifts a mark also on a fallback that was shrunk to fit its cell', () => {
    expect(ys(`X${ACUTE}`, {}, [own, outline])).toEqual([10, expect.closeTo(7.15)]);
  });

  it('keeps a cluster in one font where it can, and shows what no font has', () => {
    expect(sources(`x${ACUTE}x`, {}, [stubFont('x'), outline])).toEqual([
      'fallback',
      'fallback',
      'own',
    ]);
    expect(sources(`b${ACUTE}?`, {}, [own, outline])).toEqual(['own', 'fallback', 'missing']);
    expect(xs(`b${ACUTE}b`)).toEqual([0, 6, 12]);
  });

  it("keeps a fallback to a pixel font's line and grid", () => {
    const text = set('axxl一a', {}, [own, outline]);
    expect(text.glyphs.map(({ originXPx }) => originXPx)).toEqual([0, 6, 12, 19, 24, 36]);
    expect(text.glyphs.map(({ penXPx }) => penXPx)).toEqual([0, 6, 12, 18, 24, 36]);
    expect(text.glyphs.map(({ pxPerUnit }) => pxPerUnit)).toEqual([1, 0.75, 0.75, 1, 1, 1]);
    expect(text.logicalBox).toEqual(box(0, 0, 42, 12));
    expect(text.lines[0].baselineYPx).toBe(10);
    const proportional = stubFont('m', { special: { i: [2, 0, 0, 1, 7] } });
    const odd = stubFont('', { isPixelFont: false, special: { x: [7.3, 0, 0, 7, 5] } });
    expect(xs('xxi', {}, [proportional, odd])).toEqual([0, 7, 14]);
  });
});

describe('any text', () => {
  const pieces = [
    ...Array.from(LETTERS),
    ' ',
    ' ',
    '\n',
    '\t',
    '\u200b',
    '一',
    '\u20d7',
    '\ud800',
    '[size=18]',
    '[/size]',
  ];
  const anyText = fc
    .array(fc.constantFrom(...pieces), { maxLength: 40, size: 'max' })
    .map((all) => all.join(''));
  const anyOptions = fc.record({
    maxWidthPx: fc.integer({ min: 60, max: 120 }),
    letterSpacingPx: fc.constantFrom(0, 1.5),
    align: fc.constantFrom('start', 'center', 'right', 'justify'),
    direction: fc.constantFrom('auto', 'rtl'),
    whiteSpace: fc.constantFrom('normal', 'pre-wrap'),
  });
  const check = (...args) => fc.assert(fc.property(...args), { seed: 4, numRuns: 300 });
  const visible = (text) => Array.from(text.replace(/[\s\u200b]/g, '').replaceAll(')', '(')).sort();

  it('loses no character', () => {
    check(anyText, anyOptions, (text, options) => {
      const typed = parseMarkup(text).map((span) => span.text);
      expect(visible(lines(text, options).join(''))).toEqual(visible(typed.join('')));
    });
  });

  it('keeps lines within the width, and glyphs within their lines', () => {
    const anyElision = fc.oneof(
      fc.constant({}),
      fc.record({
        elide: fc.constantFrom('left', 'middle', 'right'),
        maxLines: fc.integer({ min: 1, max: 3 }),
        whiteSpace: fc.constantFrom('pre', 'pre-wrap'),
      }),
    );
    check(anyText, anyOptions, anyElision, (text, options, elision) => {
      const { glyphs, lines, logicalBox, inkBox } = set(text, { ...options, ...elision });
      const holds = (outer, inner) =>
        inner.left > outer.left - 1e-6 &&
        inner.top > outer.top - 1e-6 &&
        inner.left + inner.width < outer.left + outer.width + 1e-6 &&
        inner.top + inner.height < outer.top + outer.height + 1e-6;
      expect(logicalBox.width).toBeCloseTo(options.maxWidthPx);
      expect(lines.length).toBeLessThanOrEqual(elision.maxLines ?? Infinity);
      expect(holds(logicalBox, inkBox ?? logicalBox)).toBe(true);
      for (const { originXPx, originYPx, advancePx, lineIndex } of glyphs)
        expect(holds(lines[lineIndex].logicalBox, box(originXPx, originYPx, advancePx, 0))).toBe(
          true,
        );
    });
  });

  it("finds the graphemes that the platform's segmenter does", () => {
    const anyPiece = fc.constantFrom(
      ...Array.from('a é一\u0301\u200d👩💻🏽🇩🇪\u1100\u1161가क्षิำ\ufe0f\uff9e'),
    );
    check(fc.array(anyPiece), (all) => {
      const expected = Array.from(
        new Intl.Segmenter('en').segment(all.join('')),
        ({ segment }) => segment,
      );
      expect(graphemesOf(all.join(''))).toEqual(expected);
    });
  });
});
