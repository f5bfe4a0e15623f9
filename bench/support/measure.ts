// A benchmark is a script in bench/ that measures with these and reports what it found.

export interface Rounds {
  readonly warmUp: number;
  readonly timed: number;
}

/** Each action's median time. They take turns, so that the machine's load falls on all alike. */
export async function medianMs<Name extends string>(
  actions: Record<Name, () => unknown>,
  { warmUp, timed }: Rounds,
): Promise<Record<Name, number>> {
  const names = Object.keys(actions) as Name[];
  const samples = names.map((): number[] => []);
  for (let round = -warmUp; round < timed; round++) {
    for (const [index, name] of names.entries()) {
      const startMs = performance.now();
      await actions[name]();
      if (round >= 0) samples[index].push(performance.now() - startMs);
    }
  }
  const medians = samples.map((times) => times.sort((a, b) => a - b)[times.length >> 1]);
  return Object.fromEntries(names.map((name, i) => [name, medians[i]])) as Record<Name, number>;
}

/** Prints a figure. One above its `limit` fails the run. */
export function report(label: string, value: number, unit: string, limit?: number): void {
  const isMissed = limit !== undefined && !(value <= limit);
  const verdict =
    limit === undefined ? '' : `  (at most ${limit} ${unit}: ${isMissed ? 'MISSED' : 'met'})`;
  console.log(`  ${label.padEnd(48)}${value.toFixed(2).padStart(10)} ${unit}${verdict}`);
  if (isMissed) process.exitCode = 1;
}
