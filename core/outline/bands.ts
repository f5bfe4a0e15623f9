import type { Chains } from './chains';

/** With fewer chains than this, looking at them all is quicker than sorting them. */
const FEWEST_CHAINS_TO_SORT = 64;

/** Chains by the bands of one axis that they enter, so that a dithered glyph's rays stay cheap. */
export class Bands {
  /** Empty while the chains are few. */
  #bands: number[][] = [];
  #least = 0;
  #bandsPerUnit = 0;

  /** `axis` is 0 for x and 1 for y. */
  constructor(private readonly axis: number) {}

  sort({ boxes, count }: Chains): void {
    if (this.#bands.length > 0) this.#bands = [];
    if (count < FEWEST_CHAINS_TO_SORT) return;
    let least = Infinity;
    let most = -Infinity;
    for (let i = this.axis; i < 4 * count; i += 4) {
      least = Math.min(least, boxes[i]);
      most = Math.max(most, boxes[i + 2]);
    }
    this.#least = least;
    this.#bandsPerUnit = Math.sqrt(count) / (most - least || 1);
    this.#bands = Array.from({ length: this.#bandOf(most) + 1 }, () => []);
    for (let chain = 0; chain < 4 * count; chain += 4) {
      const last = this.#bandOf(boxes[chain + this.axis + 2]);
      for (let band = this.#bandOf(boxes[chain + this.axis]); band <= last; band++) {
        this.#bands[band].push(chain);
      }
    }
  }

  /** At least the chains that reach the level; undefined stands for all of them. */
  near(level: number): readonly number[] | undefined {
    return this.#bands.length > 0 ? this.#bands[this.#bandOf(level)] : undefined;
  }

  #bandOf(level: number): number {
    return ((level - this.#least) * this.#bandsPerUnit) | 0;
  }
}
