// Builds an accented letter from its canonical decomposition (Unicode Standard Annex 15).
import { contains } from '../bitmap';
import type { FontDocument } from '../document/document';
import { MAX_ADVANCE_PX } from '../document/spacing';
import { isScalarValue } from '../unicode/code-point';
import {
  type Ink,
  barCount,
  bitmapOf,
  extentOf,
  movedTo,
  narrowed,
  shortened,
  splitAtGap,
} from './ink';
import {
  type Mark,
  ACUTE,
  APOSTROPHE_CARON,
  COMMA_BELOW,
  MARKS,
  RING,
  TONOS,
  TURNED_COMMA,
  findMark,
  glyphInk,
} from './marks';
import type { Proposal } from './proposal';

export interface Recipe {
  readonly base: string;
  /** Innermost first. */
  readonly marks: readonly Mark[];
}

/** A letter or a mark, and the character to draw it as. */
export interface Part {
  readonly name: string;
  readonly character: string;
}

interface Shape {
  readonly mark: Mark;
  readonly ink: Ink;
}

/** Letters of just the x-height, best first. */
const SHORT_LETTERS = 'xoeanusczrmvwохеаοα';

/** Some marks are written differently on some letters. */
function formOf(combining: string, base: string): Mark | undefined {
  if (combining === '\u030c' && 'dltL'.includes(base)) return APOSTROPHE_CARON;
  if (combining === '\u0327' && base === 'g') return TURNED_COMMA;
  if (combining === '\u0327' && 'GKLNRklnr'.includes(base)) return COMMA_BELOW;
  if (combining === '\u0301' && /\p{Script=Greek}/u.test(base)) return TONOS;
  return MARKS[combining];
}

/** Undefined unless the character is a letter with marks that can all be placed. */
export function recipeFor(codePoint: number): Recipe | undefined {
  if (!isScalarValue(codePoint)) return undefined;
  const [base, ...combining] = String.fromCodePoint(codePoint).normalize('NFD');
  if (combining.length === 0 || !/\p{L}/u.test(base)) return undefined;
  const marks = combining.map((each) => formOf(each, base));
  return marks.every((mark) => mark !== undefined) ? { base, marks } : undefined;
}

function baseInk(font: FontDocument, { base, marks }: Recipe): Ink | undefined {
  const ink = glyphInk(font, base);
  const losesDot = /\p{Soft_Dotted}/u.test(base) && marks.some((m) => m.placement === 'above');
  if (!losesDot) return ink;
  const dotless = 'ij'.includes(base) ? glyphInk(font, base === 'i' ? 'ı' : 'ȷ') : undefined;
  return dotless ?? (ink && (splitAtGap(ink)?.below ?? ink));
}

/** A letter as it gathers its marks. */
class Composition {
  letter: Ink;
  readonly marks: Ink[] = [];
  note: string | undefined;
  isCramped = false;
  /** The empty rows between a letter and a mark. */
  readonly #gap: number;

  constructor(
    readonly font: FontDocument,
    readonly base: string,
    letter: Ink,
  ) {
    this.letter = letter;
    const i = splitAtGap(glyphInk(font, 'i') ?? []);
    const usual = Math.max(1, Math.round(font.info.cellSize.height / 16));
    this.#gap = i ? Math.min(usual, extentOf(i.below).top - extentOf(i.above).bottom) : usual;
  }

  /** The row on which lower-case letters start. */
  get #lowerCaseTop(): number {
    const { baseline, xHeight } = this.font.info;
    if (xHeight !== null) return baseline - xHeight;
    for (const letter of SHORT_LETTERS) {
      const ink = glyphInk(this.font, letter);
      if (ink) return extentOf(ink).top;
    }
    return Math.round(baseline / 2);
  }

  #letterRow(y: number): Ink {
    return this.letter.filter((point) => point.y === y);
  }

  #put(ink: Ink, left: number, top: number): void {
    const lastLeft = this.font.info.cellSize.width - extentOf(ink).width;
    this.marks.push(movedTo(ink, Math.max(0, Math.min(left, lastLeft)), top));
  }

  #putCentred({ mark, ink }: Shape, on: Ink, top: number): void {
    const { left, right } = extentOf(on);
    const exact = (left + right - extentOf(ink).width) / 2;
    const leansRight = [ACUTE, TONOS, RING].includes(mark);
    this.#put(ink, leansRight ? Math.ceil(exact) : Math.floor(exact), top);
  }

  /** Makes room by shortening a tall letter, and then by closing the gaps from the top down. */
  stackAbove(shapes: readonly Shape[]): void {
    if (shapes.length === 0) return;
    const marksHeight = shapes.reduce((sum, { ink }) => sum + extentOf(ink).height, 0);
    let spareRows = extentOf(this.letter).top - marksHeight;
    const tallness = this.#lowerCaseTop - extentOf(this.letter).top;
    for (let cut = 0; cut < tallness && spareRows < this.#gap * shapes.length; cut++) {
      const shorter = shortened(this.letter);
      // Better a mark that touches than an E without its middle bar.
      if (barCount(shorter) < barCount(this.letter)) break;
      this.letter = shorter;
      spareRows = extentOf(this.letter).top - marksHeight;
      this.note = 'The letter is shortened to make room for the mark.';
    }
    let { top } = extentOf(this.letter);
    // Over the stem, on letters whose weight lies to one side of it.
    const anchor = 'JjLl'.includes(this.base) ? this.#letterRow(top) : this.letter;
    if (spareRows < 1) this.isCramped = true;
    for (const shape of shapes) {
      const gap = Math.max(0, Math.min(this.#gap, spareRows));
      spareRows -= gap;
      top -= gap + extentOf(shape.ink).height;
      this.#putCentred(shape, anchor, top);
    }
  }

  /** A Greek capital wears its tonos on the left, or over its left shoulder in a tight cell. */
  addCapitalTonos(shape: Shape): void {
    const { left, top } = extentOf(this.letter);
    const besideLeft = left - this.#gap - extentOf(shape.ink).width;
    if (besideLeft >= 0) return this.#put(shape.ink, besideLeft, top);
    this.stackAbove([shape]);
    const [above] = this.marks.splice(-1);
    this.#put(above, 0, extentOf(above).top);
  }

  addApostrophe({ ink }: Shape): void {
    const { width, height } = extentOf(ink);
    const stemTop = extentOf(this.letter).top;
    const raised = Math.max(0, Math.min(stemTop, this.#lowerCaseTop - this.#gap - height));
    const top = this.base === 'L' ? stemTop : raised;
    const besideStem = (): number =>
      extentOf(this.letter.filter(({ y }) => y <= Math.max(stemTop, top + height - 1))).right + 1;
    const overhang = (): number => besideStem() + width - this.font.info.cellSize.width;
    for (let cut = 0; cut < width && overhang() > 0; cut++) {
      this.letter = narrowed(this.letter);
      this.note = 'The letter is narrowed to make room for the mark.';
    }
    if (overhang() > 0) this.isCramped = true;
    this.#put(ink, besideStem(), top);
  }

  attach(shape: Shape): void {
    const { ink, mark } = shape;
    const { width, height } = extentOf(ink);
    const letter = extentOf(this.letter);
    const foot = this.#letterRow(letter.bottom - 1);
    if (mark.placement === 'horn') {
      this.#put(ink, extentOf(this.#letterRow(letter.top)).right, letter.top - height + 1);
    } else if (mark.placement === 'ogonek') {
      this.#put(ink, extentOf(foot).right - width, letter.bottom);
    } else if (mark.placement === 'cedilla') {
      this.#putCentred(shape, foot, letter.bottom);
    } else {
      const spareRows = this.font.info.cellSize.height - letter.bottom - height;
      if (spareRows < 1 && mark !== COMMA_BELOW) this.isCramped = true;
      this.#putCentred(shape, foot, letter.bottom + Math.max(0, Math.min(this.#gap, spareRows)));
    }
  }
}

/** Moves a narrow letter right, so that a wider mark can be centred on it and stay off its neighbour. */
function clearOfLeftEdge(font: FontDocument, letter: Ink, shapes: readonly Shape[]): Ink {
  const { left, top, right, width } = extentOf(letter);
  const markWidths = shapes
    .filter(({ mark }) => mark.placement === 'above' || mark.placement === 'below')
    .map(({ ink }) => extentOf(ink).width);
  const overhang = Math.floor((Math.max(width, ...markWidths) - width) / 2);
  const shift = Math.min(
    font.info.origin + overhang - left,
    overhang,
    font.info.cellSize.width - right,
  );
  return shift > 0 ? movedTo(letter, left + shift, top) : letter;
}

/** A spacing accent where there is one, since a combining mark is awkward to see and to type. */
function spacingFormOf({ accents }: Mark): string {
  return [...accents].find((each) => !/\p{M}/u.test(each)) ?? accents[0];
}

/** The letter, or the parts that the font lacks for it. */
export function buildAccented(
  font: FontDocument,
  codePoint: number,
  recipe: Recipe,
): Proposal | { readonly lacks: readonly Part[] } {
  const { base } = recipe;
  const letter = baseInk(font, recipe);
  const lacks = letter ? [] : [{ name: base, character: base }];
  const shapes: Shape[] = [];
  for (const mark of recipe.marks) {
    const ink = findMark(font, mark);
    if (ink) shapes.push({ mark, ink });
    else lacks.push({ name: mark.name, character: spacingFormOf(mark) });
  }
  if (!letter || lacks.length > 0) return { lacks };

  const baseCodePoint = base.codePointAt(0) ?? 0;
  const isProportional = baseCodePoint in font.spacing.advances;
  const placed = isProportional ? clearOfLeftEdge(font, letter, shapes) : letter;
  const composition = new Composition(font, base, placed);
  const above = shapes.filter(({ mark }) => mark.placement === 'above');
  const isCapitalTonos = above.length === 1 && above[0].mark === TONOS && /\p{Lu}/u.test(base);
  if (isCapitalTonos) composition.addCapitalTonos(above[0]);
  else composition.stackAbove(above);
  for (const shape of shapes) {
    if (shape.mark.placement === 'apostrophe') composition.addApostrophe(shape);
    else if (shape.mark.placement !== 'above') composition.attach(shape);
  }

  const { cellSize } = font.info;
  const ink = [...composition.letter, ...composition.marks.flat()];
  let warning: string | undefined;
  if (composition.isCramped) warning = 'There is no room for a gap: the mark may touch the letter.';
  if (ink.some((point) => !contains(cellSize, point))) {
    warning = 'There is no room in the cell: the mark is cut off.';
  }
  const growth = Math.max(0, extentOf(ink).right - extentOf(letter).right);
  const advance = isProportional
    ? Math.min(MAX_ADVANCE_PX, font.advance(baseCodePoint) + growth)
    : undefined;
  const { note } = composition;
  return { codePoint, baseCodePoint, bitmap: bitmapOf(cellSize, ink), advance, note, warning };
}
