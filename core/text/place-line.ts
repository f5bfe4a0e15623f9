// Where one line's letters go, from left to right.
import { visualOrder } from './bidi';
import { advancePx, gapPx } from './measure';
import type { Letter } from './paragraphs';
import type { TypesetOptions } from './types';
import type { Line } from './wrap';

export interface Slot {
  readonly letter: Letter;
  /** From the line's left end. */
  readonly xPx: number;
  /** Its advance, with any stretch that justifying gave it. */
  readonly widthPx: number;
}

export interface PlacedLine {
  readonly slots: readonly Slot[];
  readonly widthPx: number;
}

export function placeLine(line: Line, options: TypesetOptions): PlacedLine {
  const { letters } = line;
  const widthsPx: number[] = [];
  /** Before each letter, in reading order. */
  const gapsPx: number[] = [];
  let lineWidthPx = 0;
  letters.forEach((letter, i) => {
    gapsPx.push(i > 0 ? gapPx(letters[i - 1], letter, options) : 0);
    widthsPx.push(advancePx(letter, lineWidthPx + gapsPx[i], options));
    lineWidthPx += gapsPx[i] + widthsPx[i];
  });

  const sparePx = (options.maxWidthPx ?? 0) - lineWidthPx;
  if (options.align === 'justify' && line.isWrapped && sparePx > 0) {
    // What stands at a tab stop stays there. Text without spaces opens where it could break.
    const first = Math.max(
      letters.findIndex(({ kind }) => kind === 'ink'),
      letters.findLastIndex(({ kind }) => kind === 'tab') + 1,
    );
    const indexesOf = (test: (letter: Letter) => boolean): number[] =>
      letters.flatMap((letter, i) => (i > first && test(letter) ? [i] : []));
    const spaces = indexesOf(({ kind }) => kind === 'space');
    const [stretched, lengthsPx] = spaces.length
      ? [spaces, widthsPx]
      : [indexesOf(({ breakBefore }) => breakBefore === 'allowed'), gapsPx];
    for (const i of stretched) lengthsPx[i] += sparePx / stretched.length;
    if (stretched.length > 0) lineWidthPx += sparePx;
  }

  let xPx = 0;
  const order = visualOrder(letters);
  const slots = order.map((index, place): Slot => {
    if (place > 0) xPx += gapsPx[gapIndex(letters, order[place - 1], index)];
    const slot = { letter: letters[index], xPx, widthPx: widthsPx[index] };
    xPx += slot.widthPx;
    return slot;
  });
  return { slots, widthPx: lineWidthPx };
}

/** Which gap lies between two visual neighbours: the one beside the letter of the outer run. */
function gapIndex(letters: readonly Letter[], left: number, right: number): number {
  const [earlier, later] = [Math.min(left, right), Math.max(left, right)];
  return letters[earlier].level <= letters[later].level ? earlier + 1 : later;
}
