// How far letters move the pen. Wrapping, eliding and placing all measure with these.
import type { Letter } from './paragraphs';
import type { TypesetOptions } from './types';

const DEFAULT_TAB_SIZE = 4;
/** A line that fits exactly must not wrap for a rounding error. */
const SLACK_PX = 1e-6;

export function fits(widthPx: number, { maxWidthPx = Infinity }: TypesetOptions): boolean {
  return widthPx <= maxWidthPx + SLACK_PX;
}

/** Letter spacing and kerning between two neighbours in reading order. */
export function gapPx(first: Letter, second: Letter, options: TypesetOptions): number {
  if (first.kind === 'tab' || second.kind === 'tab') return 0;
  const spacingPx = second.joinsPrevious ? 0 : (options.letterSpacingPx ?? 0);
  if (options.kerning === false || first.level !== second.level) return spacingPx;
  const left = (first.level % 2 ? second : first).shape.parts[0];
  const right = (first.level % 2 ? first : second).shape.parts[0];
  const areKerned =
    left.reader === right.reader &&
    first.style.sizePx === second.style.sizePx &&
    left.source !== 'missing' &&
    right.source !== 'missing' &&
    !(left.source === 'fallback' && first.style.gridPx);
  if (!areKerned) return spacingPx;
  return spacingPx + left.reader.kerning(left.codePoint, right.codePoint) * left.pxPerUnit;
}

/** `penPx` is from where the line starts, on whichever side that is. */
export function advancePx(letter: Letter, penPx: number, options: TypesetOptions): number {
  if (letter.kind !== 'tab') return letter.shape.advancePx;
  const columnPx = letter.shape.advancePx + (options.letterSpacingPx ?? 0);
  const stopPx = (options.tabSize ?? DEFAULT_TAB_SIZE) * columnPx;
  return stopPx > 0 ? (Math.floor((penPx + SLACK_PX) / stopPx) + 1) * stopPx - penPx : 0;
}

export function penAfter(
  penPx: number,
  previous: Letter | undefined,
  letter: Letter,
  options: TypesetOptions,
): number {
  const startPx = previous ? penPx + gapPx(previous, letter, options) : penPx;
  return startPx + advancePx(letter, startPx, options);
}

export function widthOf(letters: readonly Letter[], options: TypesetOptions): number {
  return letters.reduce(
    (penPx, letter, i) => penAfter(penPx, i > 0 ? letters[i - 1] : undefined, letter, options),
    0,
  );
}
