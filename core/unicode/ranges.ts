import { UserError } from '../errors';
import { countOf } from '../words';
import { formatCodePoint, parseCodePoint } from './code-point';

/** Both ends are included. */
export type CodePointRange = readonly [first: number, last: number];

const MAX_LISTED_RUNS = 8;

/** Reads "20-7E, A0..FF U+20AC": hexadecimal, with commas or spaces between. */
export function parseRanges(text: string): CodePointRange[] {
  const parts = text
    .replace(/\s*(?:[-–]|\.\.)\s*/g, '-')
    .split(/[\s,;]+/)
    .filter(Boolean);
  return parts.map((part) => {
    const ends = part.split('-').map(parseCodePoint);
    const [first, last] = [ends[0], ends.at(-1)];
    if (ends.length > 2 || first === undefined || last === undefined)
      throw new UserError(`"${part}" is not a range of hexadecimal code points, such as 20-7E.`);
    if (first > last) throw new UserError(`The range "${part}" ends before it starts.`);
    return [first, last];
  });
}

/** Ascending code points as "U+0020-U+007E, U+00E9 and 12 more". */
export function listCodePoints(codePoints: readonly number[]): string {
  const runs: [number, number][] = [];
  let listedCount = 0;
  for (const codePoint of codePoints) {
    const run = runs.at(-1);
    if (run?.[1] === codePoint - 1) run[1] = codePoint;
    else if (runs.length < MAX_LISTED_RUNS) runs.push([codePoint, codePoint]);
    else break;
    listedCount++;
  }
  const listed = runs.map((run) => [...new Set(run)].map(formatCodePoint).join('-')).join(', ');
  const restCount = codePoints.length - listedCount;
  return restCount > 0 ? `${listed} and ${countOf(restCount, 'more', 'more')}` : listed;
}
