// Finds how a picture divides along one axis, from its ruled lines or else the rhythm of its ink.
import { MAX_CELL_SIDE_PX } from '../../limits';

export interface Axis {
  readonly side: number;
  readonly margin: number;
  readonly gap: number;
}

const MIN_PITCH_PX = 3;
const USUAL_CELL_COUNTS = [1, 16, 95, 94, 96, 32, 128, 256];
/** Below this, a pitch explains too little of the ink to be believed. */
const MIN_REGULARITY = 0.3;
/** Multiples of the true pitch are as regular as it is, so the smallest that comes close wins. */
const CLOSE_SHARE = 0.55;
/** Most pictures are whole cells and nothing else. */
const UNEVEN_WEIGHT = 0.8;
/** How many pixels of margin it is worth to put a seam where there is no ink. */
const SEAM_COST = 12;

/** If lines of one colour, right across the picture, part it into equal cells. */
export function ruledAxis(isRuled: readonly boolean[]): Axis | undefined {
  const runs: { start: number; end: number }[] = [];
  isRuled.forEach((ruled, at) => {
    if (ruled) return;
    const last = runs.at(-1);
    if (last?.end === at) last.end++;
    else runs.push({ start: at, end: at + 1 });
  });
  if (runs.length === 0 || !isRuled.includes(true)) return undefined;
  const [{ start: margin, end }] = runs;
  const side = end - margin;
  const gap = (runs.at(1)?.start ?? end) - end;
  const isEven = runs.every(
    (run, i) => run.start === margin + i * (side + gap) && run.end - run.start === side,
  );
  return isEven && side >= MIN_PITCH_PX && side <= MAX_CELL_SIDE_PX
    ? { side, margin, gap }
    : undefined;
}

/** The share of the profile's variance that repeats at this pitch (an adjusted R squared). */
function regularity(profile: readonly number[], pitch: number): number {
  const [sums, counts] = [new Float64Array(pitch), new Float64Array(pitch)];
  let [count, sum, squares] = [0, 0, 0];
  for (let start = 0; start < profile.length; start += pitch) {
    const period = profile.slice(start, start + pitch);
    // A row of empty cells says nothing.
    if (!period.some(Boolean)) continue;
    period.forEach((ink, phase) => {
      sums[phase] += Math.sqrt(ink);
      counts[phase]++;
      count++;
      sum += Math.sqrt(ink);
      squares += ink;
    });
  }
  const total = squares - sum ** 2 / count;
  if (count < pitch * 1.75 || total < 1e-6) return 0;
  const left =
    squares - sums.reduce((explained, each, phase) => explained + each ** 2 / counts[phase], 0);
  return 1 - left / (count - pitch) / (total / (count - 1));
}

function guessPitch(profile: readonly number[]): number | undefined {
  const scores = Array.from({ length: MAX_CELL_SIDE_PX + 1 }, (_, pitch) =>
    pitch < MIN_PITCH_PX
      ? 0
      : regularity(profile, pitch) * (profile.length % pitch ? UNEVEN_WEIGHT : 1),
  );
  const best = Math.max(...scores);
  if (best < MIN_REGULARITY) return undefined;
  const bestPitch = scores.indexOf(best);
  return scores.findIndex((score, pitch) => bestPitch % pitch === 0 && score >= best * CLOSE_SHARE);
}

/** For ink without a rhythm: one cell, or else as many as pictures commonly have in a row. */
function usualPitch(length: number): number {
  const pitches = USUAL_CELL_COUNTS.map((count) => length / count);
  return pitches.find((pitch) => Number.isInteger(pitch) && pitch <= MAX_CELL_SIDE_PX) ?? 8;
}

/** Losing ink costs most, then cutting through it, then every pixel of margin or gap. */
function costOf(profile: readonly number[], { side, margin, gap }: Axis): number {
  const pitch = side + gap;
  const end = margin + Math.floor((profile.length - margin + gap) / pitch) * pitch;
  let [lost, total, first, last] = [0, 1, 0, 0];
  profile.forEach((ink, at) => {
    const phase = (at - margin) % pitch;
    total += ink;
    if (at < margin || at >= end || phase >= side) lost += ink;
    else if (phase === 0) first += ink;
    else if (phase === side - 1) last += ink;
  });
  const cut = gap > 0 ? 0 : (Math.min(first, last) * pitch) / total;
  return lost * pitch + cut * SEAM_COST + margin + gap * 1.5;
}

/** `profile` counts the ink at each position. */
export function guessAxis(profile: readonly number[], givenSide?: number): Axis {
  const { length } = profile;
  const rhythm = guessPitch(profile);
  const hasGaps = givenSide && rhythm && rhythm > givenSide && rhythm < givenSide * 2;
  const pitch = givenSide && !hasGaps ? givenSide : (rhythm ?? usualPitch(length));
  if (length % (givenSide ?? pitch) === 0 && !(hasGaps && length % rhythm <= rhythm - givenSide))
    return { side: givenSide ?? pitch, margin: 0, gap: 0 };
  const gaps = givenSide
    ? [pitch - givenSide]
    : Array.from({ length: Math.ceil(pitch / 2) }, (_, gap) => gap);
  return gaps
    .flatMap((gap) =>
      Array.from({ length: pitch }, (_, margin) => ({ side: pitch - gap, margin, gap })),
    )
    .map((axis) => ({ axis, cost: costOf(profile, axis) }))
    .reduce((best, each) => (each.cost < best.cost ? each : best)).axis;
}
