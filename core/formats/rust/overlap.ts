// Stores runs of numbers so that equal ones are one, and neighbours share the zeros at their ends.

/** What runs have in common that differ only in how their zeros are split between their ends. */
interface Core {
  /** Where its values lie in the first run that has them. */
  readonly from: number;
  readonly to: number;
  /** Another core of the same hash. */
  readonly rival: Core | undefined;
  zerosBefore: number;
  zerosAfter: number;
  start: number;
}

/**
 * `runs` lie end to end, each `length` long. Gives one list that holds every run, and where each
 * starts. A run of zeros alone starts at 0.
 */
export function overlap(
  runs: Int32Array,
  length: number,
): { values: Int32Array; starts: Int32Array } {
  const cores: Core[] = [];
  const byHash = new Map<number, Core>();
  const coreOf = (from: number, to: number): Core => {
    const hash = hashOf(runs, from, to);
    const rival = byHash.get(hash);
    for (let core = rival; core; core = core.rival) if (holds(runs, core, from, to)) return core;
    const core = { from, to, rival, zerosBefore: 0, zerosAfter: 0, start: 0 };
    byHash.set(hash, core);
    cores.push(core);
    return core;
  };

  const starts = new Int32Array(runs.length / length);
  const uses: (Core | undefined)[] = [];
  for (let run = 0; run < starts.length; run++) {
    const runStart = run * length;
    let from = runStart;
    let to = runStart + length;
    while (from < to && runs[from] === 0) from++;
    while (from < to && runs[to - 1] === 0) to--;
    const core = from < to ? coreOf(from, to) : undefined;
    uses.push(core);
    if (!core) continue;
    core.zerosBefore = Math.max(core.zerosBefore, from - runStart);
    core.zerosAfter = Math.max(core.zerosAfter, runStart + length - to);
    starts[run] = runStart - from;
  }

  const values = new Int32Array(place(cores, length));
  for (const { from, to, start } of cores)
    for (let i = from; i < to; i++) values[start + i - from] = runs[i];
  uses.forEach((core, run) => (starts[run] += core?.start ?? 0));
  return { values, starts };
}

/** Of 30 bits, which V8 keeps without allocating. */
function hashOf(runs: Int32Array, from: number, to: number): number {
  let hash = 0;
  for (let i = from; i < to; i++) hash = Math.imul(hash ^ runs[i], 0x01000193);
  return hash >>> 2;
}

function holds(runs: Int32Array, core: Core, from: number, to: number): boolean {
  if (core.to - core.from !== to - from) return false;
  for (let i = from; i < to; i++) if (runs[i] !== runs[core.from + i - from]) return false;
  return true;
}

/** Sets each core's start, and returns the length of the list. */
function place(cores: readonly Core[], length: number): number {
  const byZerosBefore = Array.from({ length }, (): Core[] => []);
  for (const core of cores) byZerosBefore[core.zerosBefore].push(core);
  for (let end = 0, gap = length; ;) {
    // The closest fit, so that long gaps serve the cores on both of their sides.
    let zeros = gap;
    while (zeros < length && byZerosBefore[zeros].length === 0) zeros++;
    if (zeros === length) zeros = byZerosBefore.findLastIndex((left) => left.length > 0);
    const next = zeros < 0 ? undefined : byZerosBefore[zeros].pop();
    if (!next) return end + gap;
    next.start = end + Math.max(gap, zeros);
    end = next.start + next.to - next.from;
    gap = next.zerosAfter;
  }
}
