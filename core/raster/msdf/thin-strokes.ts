// Across a stroke or gap under two texels wide, one channel cannot follow both banks, and filtering
// eats into it. With the banks in different colours each has a channel to itself, and it survives.
import type { Edge } from '../../outline/flatten';

/** The two-channel colours: yellow, magenta and cyan, with red as the lowest bit. */
export const COLOURS = [0b011, 0b101, 0b110];

/** The stretch of a contour from one corner to the next. */
export interface Side {
  readonly chords: readonly Edge[];
  /** The indexes of the sides that it meets at a corner, and must differ from. */
  readonly neighbours: readonly number[];
}

interface Probe {
  readonly side: number;
  readonly x: number;
  readonly y: number;
  readonly unitX: number;
  readonly unitY: number;
}

/** How badly a side needs to differ from each other side. */
type Rivals = Map<number, number>;

const MAX_PASSES = 4;
/** The widest stroke that suffers: a diagonal one, whose cells reach furthest across it. */
const MAX_WIDTH_PX = 2 * Math.SQRT2;

/** Changes `colours`, which already differ at every corner, and keeps them so. */
export function separateBanks(sides: readonly Side[], colours: number[]): void {
  const rivals = findRivals(sides);
  const cost = (chain: readonly number[]): number => {
    let sum = 0;
    for (const side of chain) {
      for (const [other, weight] of rivals[side]) {
        const shared = colours[side] & colours[other];
        sum += weight * ((shared & 1) + ((shared >> 1) & 1) + (shared >> 2));
      }
    }
    return sum;
  };

  for (let pass = 0, isChanged = true; isChanged && pass < MAX_PASSES; pass++) {
    isChanged = false;
    for (const side of sides.keys()) {
      if (rivals[side].size === 0) continue;
      for (const colour of COLOURS) {
        const old = colours[side];
        if (colour === old) continue;
        // Exchanging two colours all along a run of them (a Kempe chain) keeps corners valid.
        const run = new Set([side]);
        for (const member of run) {
          for (const next of sides[member].neighbours) {
            if (colours[next] === old || colours[next] === colour) run.add(next);
          }
        }
        const chain = [...run];
        const exchange = (): void => chain.forEach((member) => (colours[member] ^= old ^ colour));
        const before = cost(chain);
        exchange();
        if (cost(chain) < before) isChanged = true;
        else exchange();
      }
    }
  }
}

function findRivals(sides: readonly Side[]): Rivals[] {
  const rivals = sides.map((): Rivals => new Map());
  const probes = sides.flatMap(probesAlong).sort((a, b) => a.y - b.y);
  for (const [i, a] of probes.entries()) {
    const limitPx = 2 * (Math.abs(a.unitX) + Math.abs(a.unitY));
    for (let j = i + 1; j < probes.length && probes[j].y - a.y < MAX_WIDTH_PX; j++) {
      const b = probes[j];
      if (a.side === b.side || a.unitX * b.unitX + a.unitY * b.unitY > -0.5) continue;
      const along = Math.abs((b.x - a.x) * a.unitX + (b.y - a.y) * a.unitY);
      const across = Math.abs((b.y - a.y) * a.unitX - (b.x - a.x) * a.unitY);
      if (along >= 1 || across >= limitPx || across === 0) continue;
      const weight = (rivals[a.side].get(b.side) ?? 0) + (1 - along) * (limitPx - across) ** 2;
      rivals[a.side].set(b.side, weight);
      rivals[b.side].set(a.side, weight);
    }
  }
  return rivals;
}

/** One for each pixel of length. */
function probesAlong({ chords }: Side, side: number): Probe[] {
  const probes: Probe[] = [];
  let aheadPx = 0.5;
  for (const { x0, y0, x1, y1 } of chords) {
    const length = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2);
    const unitX = (x1 - x0) / length;
    const unitY = (y1 - y0) / length;
    for (; aheadPx < length; aheadPx++) {
      probes.push({ side, x: x0 + unitX * aheadPx, y: y0 + unitY * aheadPx, unitX, unitY });
    }
    aheadPx -= length;
  }
  return probes;
}
