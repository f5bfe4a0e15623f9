// From spans to paragraphs of letters in reading order, each with its glyphs, direction and breaks.
import { LineBreaker } from 'linebreak';
import { joinArabic } from './arabic';
import { mirrored, resolveLevels } from './bidi';
import { graphemesOf } from './graphemes';
import { type Shape, shapeOf } from './shape';
import type { Style } from './style';
import type { Span, TypesetOptions } from './types';

/** A visible grapheme, or white space. */
export interface Letter {
  readonly kind: 'ink' | 'space' | 'tab';
  /** A tab has the space's, to measure by. */
  readonly shape: Shape;
  readonly style: Style;
  /** Odd where it runs right to left. */
  readonly level: number;
  readonly breakBefore: 'never' | 'allowed' | 'withHyphen';
  /** Joined letters are not spaced apart. */
  readonly joinsPrevious: boolean;
  readonly spanIndex: number;
  readonly wordIndex: number;
  readonly letterIndex: number;
}

export interface Paragraph {
  readonly letters: readonly Letter[];
  readonly level: number;
  /** Those at its start, which give an empty line its height. */
  readonly style: Style;
  readonly spanIndex: number;
}

const LINE_END = /(\r\n|[\n\v\f\r\x85\u2028\u2029])/;
const BREAKING_SPACE = /^[ \u1680\u2000-\u2006\u2008-\u200a\u205f\u3000]$/;
const SOFT_HYPHEN = '\xad';

export function wraps({ whiteSpace, maxWidthPx }: TypesetOptions): boolean {
  return maxWidthPx !== undefined && whiteSpace !== 'pre' && whiteSpace !== 'nowrap';
}

export function paragraphsOf(
  spans: readonly Span[],
  styles: readonly Style[],
  options: TypesetOptions,
): Paragraph[] {
  const collapses = options.whiteSpace === 'normal' || options.whiteSpace === 'nowrap';
  const texts = collapses ? collapsedTexts(spans) : spans.map(({ text }) => text);
  let [offset, spanIndex, spanEnd] = [0, 0, texts[0].length];
  let [wordIndex, letterIndex] = [-1, 0];
  const spanAtOffset = (): number => {
    while (offset >= spanEnd && spanIndex + 1 < texts.length) spanEnd += texts[++spanIndex].length;
    return spanIndex;
  };

  const readParagraph = (text: string): Paragraph => {
    const firstSpan = spanAtOffset();
    const graphemes = graphemesOf(text);
    const spanIndexes = graphemes.map(({ length }) => {
      const index = spanAtOffset();
      offset += length;
      return index;
    });
    const { paragraphLevel, levels } = resolveLevels(text, graphemes, options.direction ?? 'auto');
    const joined = joinArabic(text, graphemes, (i, ligature) => {
      const { parts } = shapeOf(styles[spanIndexes[i]], graphemes[i][0], ligature);
      return parts[0].source !== 'missing' && parts[0].codePoint === ligature.charCodeAt(0);
    });
    const breaker = wraps(options) ? new LineBreaker(text) : undefined;
    const letters: Letter[] = [];
    let [position, nextBreak] = [0, 0];
    let breakBefore: Letter['breakBefore'] = 'never';
    let isInWord = false;
    for (let i = 0; i < graphemes.length; i++) {
      const grapheme = graphemes[i];
      while (nextBreak < position) nextBreak = breaker?.nextBreak()?.position ?? Infinity;
      if (nextBreak === position && i > 0)
        breakBefore = graphemes[i - 1] === SOFT_HYPHEN ? 'withHyphen' : 'allowed';
      position += grapheme.length;

      const form = joined.at(i);
      if (form?.text === '') continue;
      const style = styles[spanIndexes[i]];
      const level = levels ? levels[i] : 0;
      const kind = kindOf(grapheme);
      const drawn = kind === 'tab' ? ' ' : level % 2 ? mirrored(grapheme) : grapheme;
      const isLigature = form && joined.at(i + 1)?.text === '';
      const shape = isLigature ? shapeOf(style, form.text) : shapeOf(style, drawn, form?.text);
      if (shape.parts.length === 0) continue;
      if (kind === 'ink' && !isInWord) wordIndex++;
      isInWord = kind === 'ink';
      letters.push({
        kind,
        shape,
        style,
        level,
        breakBefore,
        joinsPrevious: form?.joinsPrevious ?? false,
        spanIndex: spanIndexes[i],
        wordIndex: Math.max(0, wordIndex),
        letterIndex: letterIndex++,
      });
      breakBefore = 'never';
    }
    return { letters, level: paragraphLevel, style: styles[firstSpan], spanIndex: firstSpan };
  };

  const pieces = texts.join('').split(LINE_END);
  const paragraphs: Paragraph[] = [];
  for (let i = 0; i < pieces.length; i += 2) {
    paragraphs.push(readParagraph(pieces[i]));
    offset += pieces.at(i + 1)?.length ?? 0;
  }
  return paragraphs;
}

function kindOf(grapheme: string): Letter['kind'] {
  if (grapheme === ' ') return 'space';
  if (grapheme === '\t') return 'tab';
  return grapheme.charCodeAt(0) >= 0x1680 && BREAKING_SPACE.test(grapheme) ? 'space' : 'ink';
}

/** Each run of spaces, tabs and newlines as one space, across spans too, and none at the ends. */
function collapsedTexts(spans: readonly Span[]): string[] {
  let followsSpace = true;
  const texts = spans.map((span) => {
    let text = span.text.replace(/[ \t\r\n]+/g, ' ');
    if (followsSpace && text.startsWith(' ')) text = text.slice(1);
    if (text) followsSpace = text.endsWith(' ');
    return text;
  });
  const last = texts.findLastIndex((text) => text !== '');
  if (last >= 0 && followsSpace) texts[last] = texts[last].slice(0, -1);
  return texts;
}
