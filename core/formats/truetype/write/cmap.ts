// https://learn.microsoft.com/typography/opentype/spec/cmap
import { joined, long, searchFields, words } from './sfnt';

/** What format 4's 16-bit length allows, less its closing segment. */
const MAX_SHORT_RUNS = 8188;
const CLOSING_CODE = 0xffff;

interface Run {
  readonly first: number;
  last: number;
  readonly firstGlyphId: number;
}

/** The code points are ascending, and their glyphs are numbered from 1. */
export function cmapTable(codePoints: readonly number[]): Uint8Array {
  const shortRuns = runsOf(codePoints.filter((codePoint) => codePoint < CLOSING_CODE));
  const short = format4(shortRuns.slice(0, MAX_SHORT_RUNS));
  if (shortRuns.length <= MAX_SHORT_RUNS && codePoints[codePoints.length - 1] < CLOSING_CODE) {
    return joined([words([0, 2, 0, 3, ...long(20), 3, 1, ...long(20)]), short]);
  }
  const [shortAt, fullAt] = [long(36), long(36 + short.length)];
  const header = [0, 4, 0, 3, ...shortAt, 0, 4, ...fullAt, 3, 1, ...shortAt, 3, 10, ...fullAt];
  return joined([words(header), short, format12(runsOf(codePoints))]);
}

function runsOf(codePoints: readonly number[]): Run[] {
  const runs: Run[] = [];
  codePoints.forEach((codePoint, i) => {
    const run = runs.at(-1);
    if (run?.last === codePoint - 1) run.last = codePoint;
    else runs.push({ first: codePoint, last: codePoint, firstGlyphId: i + 1 });
  });
  return runs;
}

function format4(runs: readonly Run[]): Uint8Array {
  const segments = [...runs, { first: CLOSING_CODE, last: CLOSING_CODE, firstGlyphId: 0 }];
  const count = segments.length;
  return words([
    ...[4, 16 + 8 * count, 0, 2 * count, ...searchFields(count, 2)],
    ...segments.map(({ last }) => last),
    0,
    ...segments.map(({ first }) => first),
    ...segments.map(({ first, firstGlyphId }) => firstGlyphId - first),
    ...segments.map(() => 0),
  ]);
}

function format12(runs: readonly Run[]): Uint8Array {
  const groups = runs.flatMap(({ first, last, firstGlyphId }) => [first, last, firstGlyphId]);
  return words([12, 0, ...[16 + 12 * runs.length, 0, runs.length, ...groups].flatMap(long)]);
}
