// `left` and `right` mean the start and the end of the text, so they swap in right-to-left text.
import { fits, widthOf } from './measure';
import { type Letter, wraps } from './paragraphs';
import type { TypesetOptions } from './types';
import { type Line, insertedLetter, withoutTrailingSpace } from './wrap';

const ELLIPSIS = 0x2026;
const FULL_STOP = 0x2e;

/** Cuts the text down to `maxLines`, and lines that cannot wrap down to `maxWidthPx`. */
export function elideLines(lines: Line[], options: TypesetOptions): Line[] {
  const { elide = 'none' } = options;
  const maxLines = Math.max(1, Math.floor(options.maxLines ?? Infinity));
  if (elide === 'none') return lines.slice(0, maxLines);

  const shortened = (line: Line): Line => {
    if (wraps(options) || fits(widthOf(line.letters, options), options)) return line;
    const letters = withoutTrailingSpace(line.letters);
    if (fits(widthOf(letters, options), options)) return { ...line, letters };
    const cut = { left: 0, middle: Math.ceil(letters.length / 2), right: letters.length }[elide];
    return joinedLine(line, letters.slice(0, cut), letters.slice(cut), options);
  };
  if (lines.length <= maxLines) return lines.map(shortened);

  // One line stands for those from `first` to `last`, and takes letters from their two ends.
  const firstIndex = { left: 0, middle: (maxLines - 1) >> 1, right: maxLines - 1 }[elide];
  const lastIndex = firstIndex + lines.length - maxLines;
  const [first, last] = [lines[firstIndex], lines[lastIndex]];
  let head = elide === 'left' ? [] : first.paragraph.letters.slice(first.start);
  let tail = elide === 'right' ? [] : last.paragraph.letters.slice(0, last.end);
  if (elide === 'middle' && first.paragraph === last.paragraph) {
    const cut = Math.ceil((first.start + last.end) / 2);
    [head, tail] = [head.slice(0, cut - first.start), tail.slice(cut)];
  }
  return [
    ...lines.slice(0, firstIndex).map(shortened),
    joinedLine(elide === 'left' ? last : first, head, withoutTrailingSpace(tail), options),
    ...lines.slice(lastIndex + 1).map(shortened),
  ];
}

/** As much of the head's start and the tail's end as fits around an ellipsis. */
function joinedLine(line: Line, head: Letter[], tail: Letter[], options: TypesetOptions): Line {
  const keeping = (count: number): Letter[] => {
    const headCount = Math.min(head.length, Math.max(Math.ceil(count / 2), count - tail.length));
    const before = withoutTrailingSpace(head.slice(0, headCount));
    const rest = tail.slice(tail.length - (count - headCount));
    const firstInk = rest.findIndex(({ kind }) => kind === 'ink');
    const after = firstInk < 0 ? [] : rest.slice(firstInk);
    const beside = before.at(-1) ?? after.at(0) ?? head.at(0) ?? tail.at(0) ?? blankLetter(line);
    const levelOf = (letter?: Letter): number => letter?.level ?? line.paragraph.level;
    const level = Math.min(levelOf(before.at(-1)), levelOf(after.at(0)));
    return [...before, ...ellipsis(beside, level), ...after];
  };
  let [least, most] = [0, head.length + tail.length];
  while (least < most) {
    const count = Math.ceil((least + most) / 2);
    if (fits(widthOf(keeping(count), options), options)) least = count;
    else most = count - 1;
  }
  return { ...line, letters: keeping(least), isWrapped: false };
}

/** Three of the font's own full stops are better than another font's ellipsis. */
function ellipsis(beside: Letter, level: number): Letter[] {
  const [own] = beside.style.readers;
  const text = !own.glyph(ELLIPSIS) && own.glyph(FULL_STOP) ? '...' : '…';
  return Array.from(text, (character) => insertedLetter(character, beside, level));
}

function blankLetter({ paragraph: { style, level, spanIndex } }: Line): Letter {
  return {
    kind: 'space',
    shape: { parts: [], advancePx: 0 },
    style,
    level,
    breakBefore: 'never',
    joinsPrevious: false,
    spanIndex,
    wordIndex: 0,
    letterIndex: 0,
  };
}
