// From one grapheme to glyphs: which font, composed or not, and where its marks go.
import type { Bounds } from '../font/font';
import type { FontReader } from './font-reader';
import { inkBoundsOf } from './ink-box';
import { codePointsOf } from './pen-positions';
import { type Style, snap } from './style';
import type { SetGlyph } from './types';

/** A glyph, placed from its grapheme's origin. */
export interface Part extends Pick<SetGlyph, 'codePoint' | 'glyph' | 'source'> {
  readonly reader: FontReader;
  pxPerUnit: number;
  xPx: number;
  yPx: number;
  penXPx: number;
  advancePx: number;
}

export interface Shape {
  /** None for what is invisible, such as a zero-width space. */
  readonly parts: readonly Part[];
  readonly advancePx: number;
}

const IGNORABLE = /\p{Default_Ignorable_Code_Point}/gu;
const NON_SPACING_MARK = /[\p{Mn}\p{Me}]/u;
const MARK_GAP_EM = 0.05;
/** A mark that starts higher than this sits above its base; one that ends lower, below it. */
const [ABOVE_EM, BELOW_EM] = [0.45, -0.02];

/** `joinedForm` is the spelling to prefer in a font that has it. */
export function shapeOf(style: Style, grapheme: string, joinedForm?: string): Shape {
  const key = joinedForm ? `${joinedForm}\n${grapheme}` : grapheme;
  let shape = style.shapes.get(key);
  if (!shape) {
    shape = arrange(style, chooseParts(style, spellings(grapheme, joinedForm)));
    style.shapes.set(key, shape);
  }
  return shape;
}

/** Best first. A lone character is tried as typed, so that an ohm sign is not shown as an omega. */
function spellings(grapheme: string, joinedForm: string | undefined): number[][] {
  if (grapheme.length === 1 && grapheme < '\x80') return [[grapheme.charCodeAt(0)]];
  const typed = grapheme.replace(IGNORABLE, '');
  const forms = [typed.normalize('NFC'), typed, typed.normalize('NFD')];
  if (Array.from(typed).length === 1) forms.unshift(typed);
  if (joinedForm) forms.unshift(joinedForm.replace(IGNORABLE, ''));
  return [...new Set(forms)].map(codePointsOf);
}

function chooseParts(style: Style, forms: number[][]): Part[] {
  const { readers } = style;
  for (const reader of readers) {
    const form = forms.find((each) => each.every((codePoint) => reader.glyph(codePoint)));
    if (form) return form.map((codePoint) => partOf(style, codePoint, reader));
  }
  // No one font has it all: take the spelling that misses least, and then shows most.
  const readerFor = (codePoint: number): FontReader | undefined =>
    readers.find((reader) => reader.glyph(codePoint));
  const misses = (form: number[]): number => form.filter((each) => !readerFor(each)).length;
  const shown = (form: number[]): number => form.length - misses(form);
  const best = forms.reduce((a, b) =>
    misses(b) < misses(a) || (misses(b) === misses(a) && shown(b) > shown(a)) ? b : a,
  );
  return best.map((codePoint) => partOf(style, codePoint, readerFor(codePoint) ?? readers[0]));
}

function partOf(style: Style, codePoint: number, reader: FontReader): Part {
  const found = reader.glyph(codePoint);
  const glyph = found ?? reader.missingGlyph;
  const source = !found ? 'missing' : reader === style.readers[0] ? 'own' : 'fallback';
  const pxPerUnit = style.sizePx / reader.metrics.unitsPerEm;
  const advancePx = glyph.advance * pxPerUnit;
  return { codePoint, reader, glyph, source, pxPerUnit, xPx: 0, yPx: 0, penXPx: 0, advancePx };
}

function arrange(style: Style, parts: Part[]): Shape {
  let penPx = 0;
  /** A base, and the marks on it so far. */
  let stack: Part[] = [];
  for (const part of parts) {
    const isMark =
      stack.length > 0 &&
      part.source !== 'missing' &&
      NON_SPACING_MARK.test(String.fromCodePoint(part.codePoint));
    if (isMark) {
      placeMark(style, part, stack, penPx);
      part.penXPx = part.xPx;
      stack.push(part);
    } else {
      if (part.source === 'fallback') fitToGrid(style, part);
      part.xPx += penPx;
      part.penXPx = penPx;
      penPx += part.advancePx;
      stack = [part];
    }
  }
  return { parts, advancePx: penPx };
}

/** Gives a fallback whole cells, or whole pixels, so that the glyphs after it stay in step. */
function fitToGrid({ gridPx, pitchPx }: Style, part: Part): void {
  if (!gridPx || part.advancePx === 0) return;
  const naturalPx = part.advancePx;
  const stepPx = pitchPx ?? gridPx;
  part.advancePx = Math.max(stepPx, snap(naturalPx, stepPx));
  if (!pitchPx) return;
  if (naturalPx > part.advancePx) part.pxPerUnit *= part.advancePx / naturalPx;
  else part.xPx = (part.advancePx - naturalPx) / 2;
}

function placeMark(style: Style, mark: Part, stack: Part[], penPx: number): void {
  const [base] = stack;
  if (mark.reader === base.reader) mark.pxPerUnit = base.pxPerUnit;
  const stepPx = mark.reader.font.isPixelFont ? mark.pxPerUnit : undefined;
  const baseLeftPx = penPx - base.advancePx;
  const cellPx = mark.glyph.advance * mark.pxPerUnit;
  mark.advancePx = 0;
  if (stepPx && cellPx > 0) {
    // Cell over cell, as a terminal does it: the designer chose where in the cell the mark sits.
    mark.xPx = baseLeftPx + snap((base.advancePx - cellPx) / 2, stepPx);
    return;
  }
  const boundsOf = (part: Part): Bounds | null => {
    part.reader.dependOnInk(part.glyph);
    return inkBoundsOf(part.glyph);
  };
  const ink = boundsOf(mark);
  mark.xPx = baseLeftPx;
  if (!ink) return;
  if (stepPx) {
    // Drawn left of its origin it reaches back from the pen; otherwise it overlays the base's cell.
    if (ink.xMin < 0) mark.xPx = penPx;
    return;
  }
  mark.xPx += (base.advancePx - (ink.xMin + ink.xMax) * mark.pxPerUnit) / 2;
  const [bottomPx, topPx] = [ink.yMin * mark.pxPerUnit, ink.yMax * mark.pxPerUnit];
  const { unitsPerEm } = mark.reader.metrics;
  const gapPx = MARK_GAP_EM * style.sizePx;
  for (const other of stack) {
    const bounds = boundsOf(other);
    if (!bounds) continue;
    if (ink.yMin > ABOVE_EM * unitsPerEm)
      mark.yPx = Math.min(mark.yPx, other.yPx - bounds.yMax * other.pxPerUnit - gapPx + bottomPx);
    else if (ink.yMax < BELOW_EM * unitsPerEm)
      mark.yPx = Math.max(mark.yPx, other.yPx - bounds.yMin * other.pxPerUnit + gapPx + topPx);
  }
}
