import type { Polylines } from './polylines';

/** A chain's numbers in `Chains.points`: its own first and last point, then those of its path. */
export const [FIRST, LAST, PATH_FIRST, PATH_LAST] = [0, 1, 2, 3];

/**
 * Paths cut into runs that are monotone in x and y. Such a chain cannot cross itself, and any part
 * of it lies in the box of that part's two ends, so it can be searched by halving.
 * A chain is named by its offset into `points` and `boxes`, which hold four numbers for each.
 */
export class Chains {
  points = new Int32Array(0);
  /** Least x and y, then greatest x and y. */
  boxes = new Float64Array(0);
  /** Every chain, by least y. */
  fromTop = new Int32Array(0);
  count = 0;

  cut({ xy, lastPoints, pathCount, pointCount }: Polylines): void {
    if (this.fromTop.length < pointCount) {
      this.points = new Int32Array(8 * pointCount);
      this.boxes = new Float64Array(8 * pointCount);
      this.fromTop = new Int32Array(2 * pointCount);
    }
    this.count = 0;
    for (let path = 0, pathFirst = 0; path < pathCount; pathFirst = lastPoints[path++] + 1) {
      const pathLast = lastPoints[path];
      let first = pathFirst;
      // Bits for right, left, down and up.
      let headings = 0;
      for (let edge = pathFirst; edge < pathLast; edge++) {
        const runX = xy[2 * edge + 2] - xy[2 * edge];
        const runY = xy[2 * edge + 3] - xy[2 * edge + 1];
        const heading = +(runX > 0) | (+(runX < 0) << 1) | (+(runY > 0) << 2) | (+(runY < 0) << 3);
        headings |= heading;
        if ((headings & (headings >> 1) & 0b101) === 0) continue;
        this.#add(xy, first, edge, pathFirst, pathLast);
        first = edge;
        headings = heading;
      }
      this.#add(xy, first, pathLast, pathFirst, pathLast);
    }
  }

  #add(xy: Float64Array, first: number, last: number, pathFirst: number, pathLast: number): void {
    const { points, boxes, fromTop } = this;
    const chain = 4 * this.count;
    points[chain + FIRST] = first;
    points[chain + LAST] = last;
    points[chain + PATH_FIRST] = pathFirst;
    points[chain + PATH_LAST] = pathLast;
    for (let axis = 0; axis < 2; axis++) {
      const from = xy[2 * first + axis];
      const to = xy[2 * last + axis];
      boxes[chain + axis] = from < to ? from : to;
      boxes[chain + axis + 2] = from < to ? to : from;
    }
    let rank = this.count++;
    for (; rank > 0 && boxes[fromTop[rank - 1] + 1] > boxes[chain + 1]; rank--) {
      fromTop[rank] = fromTop[rank - 1];
    }
    fromTop[rank] = chain;
  }
}
