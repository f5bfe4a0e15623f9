import { formatCodePoint } from '../unicode/code-point';

/** Every one of them, with runs as ranges: "U+0041-U+005A, U+00E9". */
export function listAll(codePoints: readonly number[]): string {
  const sorted = codePoints.toSorted((a, b) => a - b);
  const runs: string[] = [];
  for (let start = 0, end = 1; start < sorted.length; start = end++) {
    while (sorted[end] === sorted[end - 1] + 1) end++;
    const run = sorted.slice(start, end);
    if (run.length > 2) runs.push(`${formatCodePoint(run[0])}-${formatCodePoint(sorted[end - 1])}`);
    else runs.push(...run.map((codePoint) => formatCodePoint(codePoint)));
  }
  return runs.join(', ');
}
