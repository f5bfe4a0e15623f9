import { UserError } from '../errors';
import { countOf, listOf } from '../words';
import { formatCodePoint, parseCodePoint } from './code-point';

/** Both ends are included. */
export type CodePointRange = readonly [first: number, last: number];

const MAX_LISTED_RUNS = 4;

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

/** "U+0041, U+0100–U+017F and 12 more" */
export function listCodePoints(codePoints: readonly number[]): string {
  const sorted = [...new Set(codePoints)].sort((a, b) => a - b);
  const parts: string[] = [];
  let next = 0;
  while (next < sorted.length && parts.length < MAX_LISTED_RUNS) {
    const first = sorted[next++];
    while (sorted[next] === sorted[next - 1] + 1) next++;
    const last = sorted[next - 1];
    parts.push(formatCodePoint(first) + (last > first ? `–${formatCodePoint(last)}` : ''));
  }
  if (next < sorted.length) parts.push(countOf(sorted.length - next, 'more', 'more'));
  return listOf(parts);
}
