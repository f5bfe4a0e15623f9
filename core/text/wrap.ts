import { fits, penAfter } from './measure';
import { type Letter, type Paragraph, wraps } from './paragraphs';
import { shapeOf } from './shape';
import type { TypesetOptions } from './types';

export interface Line {
  readonly paragraph: Paragraph;
  /** The paragraph's letters that the line uses up. `end` is exclusive. */
  readonly start: number;
  readonly end: number;
  /** What it shows: no spaces that hang past a break, but any hyphen or ellipsis. */
  readonly letters: readonly Letter[];
  /** It ends for want of room, so it may be justified. */
  readonly isWrapped: boolean;
}

/** A character that the text does not hold, in the style and with the indexes of a neighbour. */
export function insertedLetter(text: string, beside: Letter, level = beside.level): Letter {
  const shape = shapeOf(beside.style, text);
  return { ...beside, kind: 'ink', shape, level, breakBefore: 'never', joinsPrevious: false };
}

export function withoutTrailingSpace(letters: readonly Letter[]): Letter[] {
  return letters.slice(0, letters.findLastIndex(({ kind }) => kind === 'ink') + 1);
}

export function wrapParagraph(paragraph: Paragraph, options: TypesetOptions): Line[] {
  const { letters } = paragraph;
  if (!wraps(options))
    return [{ paragraph, start: 0, end: letters.length, letters, isWrapped: false }];
  const lines: Line[] = [];
  let start = 0;
  do {
    const line = takeLine(paragraph, start, options);
    lines.push(line);
    start = line.end;
  } while (start < letters.length);
  return lines;
}

/** Takes at least one letter. A word that is wider than the line breaks between any two. */
function takeLine(paragraph: Paragraph, start: number, options: TypesetOptions): Line {
  const { letters } = paragraph;
  let penPx = 0;
  let [breakAt, fittingEnd] = [start, start];
  let hyphen: Letter | undefined;
  for (let i = start; i < letters.length; i++) {
    const letter = letters[i];
    const previous = i > start ? letters[i - 1] : undefined;
    if (previous && letter.breakBefore !== 'never') {
      const dash = letter.breakBefore === 'withHyphen' ? insertedLetter('-', previous) : undefined;
      if (!dash || fits(penAfter(penPx, previous, dash, options), options))
        [breakAt, hyphen] = [i, dash];
    }
    penPx = penAfter(penPx, previous, letter, options);
    if (fits(penPx, options) || (!previous && letter.kind === 'ink')) fittingEnd = i + 1;
    else if (letter.kind === 'ink') {
      const end = breakAt > start ? breakAt : i;
      const taken = letters.slice(start, end);
      const shown = hyphen ? [...taken, hyphen] : withoutTrailingSpace(taken);
      return { paragraph, start, end, letters: shown, isWrapped: true };
    }
  }
  const shown = letters.slice(start, fittingEnd);
  return { paragraph, start, end: letters.length, letters: shown, isWrapped: false };
}
