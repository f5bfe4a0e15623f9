import { type Chains, FIRST, LAST, PATH_FIRST, PATH_LAST } from './chains';
import { type Polylines, SAME_PLACE } from './polylines';

/** Finds the positions at which closed paths cross or touch one another or themselves. */
export class Contacts {
  /** Ascending, with repeats. Only the first `count` are in use. */
  positions = new Float64Array(64);
  count = 0;
  #xy: Float64Array = new Float64Array(0);
  /** The ends of the path that holds the first chain of the pair in hand. */
  #pathFirst = 0;
  #pathLast = 0;

  find(paths: Polylines, { points, boxes, fromTop, count }: Chains): void {
    this.count = 0;
    this.#xy = paths.xy;
    for (let rank = 0; rank < count; rank++) {
      const a = fromTop[rank];
      const left = boxes[a] - SAME_PLACE;
      const right = boxes[a + 2] + SAME_PLACE;
      const bottom = boxes[a + 3] + SAME_PLACE;
      this.#pathFirst = points[a + PATH_FIRST];
      this.#pathLast = points[a + PATH_LAST];
      for (let later = rank + 1; later < count; later++) {
        const b = fromTop[later];
        if (boxes[b + 1] > bottom) break;
        if (boxes[b] > right || boxes[b + 2] < left) continue;
        this.#search(points[a + FIRST], points[a + LAST], points[b + FIRST], points[b + LAST]);
      }
    }
    sortStart(this.positions, this.count);
  }

  /** Halves the longer of two parts of chains, whose boxes meet, until single edges are left. */
  #search(aFirst: number, aLast: number, bFirst: number, bLast: number): void {
    const xy = this.#xy;
    if (aLast - aFirst > bLast - bFirst) {
      const middle = (aFirst + aLast) >> 1;
      if (boxesMeet(xy, aFirst, middle, bFirst, bLast)) this.#search(aFirst, middle, bFirst, bLast);
      if (boxesMeet(xy, middle, aLast, bFirst, bLast)) this.#search(middle, aLast, bFirst, bLast);
    } else if (bLast - bFirst > 1) {
      const middle = (bFirst + bLast) >> 1;
      if (boxesMeet(xy, aFirst, aLast, bFirst, middle)) this.#search(aFirst, aLast, bFirst, middle);
      if (boxesMeet(xy, aFirst, aLast, middle, bLast)) this.#search(aFirst, aLast, middle, bLast);
    } else {
      this.#compareEdges(aFirst, bFirst);
    }
  }

  #compareEdges(a: number, b: number): void {
    const bFollows = b === a + 1 || (a + 1 === this.#pathLast && b === this.#pathFirst);
    const aFollows = a === b + 1 || (b + 1 === this.#pathLast && a === this.#pathFirst);
    let touches = 0;
    // The point that joins two neighbours is no contact, but one may fold back along the other.
    if (!bFollows) {
      touches += this.#addTouch(a + 1, b);
      touches += this.#addTouch(b, a);
    }
    if (!aFollows) {
      touches += this.#addTouch(b + 1, a);
      touches += this.#addTouch(a, b);
    }
    if (!aFollows && !bFollows) {
      if (touches === 0) this.#addCrossing(a, b);
    } else if (touches > 0) {
      this.#add(bFollows ? b : a);
    }
  }

  /** Returns 1 if the point lies on the edge, and otherwise 0. */
  #addTouch(point: number, edge: number): number {
    const xy = this.#xy;
    const runX = xy[2 * edge + 2] - xy[2 * edge];
    const runY = xy[2 * edge + 3] - xy[2 * edge + 1];
    const x = xy[2 * point] - xy[2 * edge];
    const y = xy[2 * point + 1] - xy[2 * edge + 1];
    const square = runX * runX + runY * runY;
    const across = x * runY - y * runX;
    if (across * across > SAME_PLACE * SAME_PLACE * square) return 0;
    const share = (x * runX + y * runY) / square;
    const slack = SAME_PLACE / Math.sqrt(square);
    if (share < -slack || share > 1 + slack) return 0;
    this.#add(point);
    this.#add(edge + (share < slack ? 0 : share > 1 - slack ? 1 : share));
    return 1;
  }

  #addCrossing(a: number, b: number): void {
    const xy = this.#xy;
    const aStart = sideOf(xy, a, b);
    const aEnd = sideOf(xy, a + 1, b);
    if (aStart * aEnd >= 0) return;
    const bStart = sideOf(xy, b, a);
    const bEnd = sideOf(xy, b + 1, a);
    if (bStart * bEnd >= 0) return;
    this.#add(a + aStart / (aStart - aEnd));
    this.#add(b + bStart / (bStart - bEnd));
  }

  #add(position: number): void {
    const { positions, count } = this;
    // The four edges at a shared point report it over and over.
    if (count > 1 && (positions[count - 1] === position || positions[count - 2] === position))
      return;
    if (count === positions.length) {
      (this.positions = new Float64Array(2 * positions.length)).set(positions);
    }
    this.positions[this.count++] = position;
  }
}

/** The built-in sort needs a view and a native call, which cost more than a short sort does. */
function sortStart(values: Float64Array, count: number): void {
  if (count > 64) {
    values.subarray(0, count).sort();
    return;
  }
  for (let i = 1; i < count; i++) {
    const value = values[i];
    let place = i;
    for (; place > 0 && values[place - 1] > value; place--) values[place] = values[place - 1];
    values[place] = value;
  }
}

/** Proportional to the point's signed distance from the edge's line. */
function sideOf(xy: Float64Array, point: number, edge: number): number {
  const x = xy[2 * edge];
  const y = xy[2 * edge + 1];
  return (
    (xy[2 * point] - x) * (xy[2 * edge + 3] - y) - (xy[2 * point + 1] - y) * (xy[2 * edge + 2] - x)
  );
}

/** Whether the box of points `a` and `b` meets that of `c` and `d`. */
function boxesMeet(xy: Float64Array, a: number, b: number, c: number, d: number): boolean {
  return (
    rangesMeet(xy[2 * a], xy[2 * b], xy[2 * c], xy[2 * d]) &&
    rangesMeet(xy[2 * a + 1], xy[2 * b + 1], xy[2 * c + 1], xy[2 * d + 1])
  );
}

function rangesMeet(a: number, b: number, c: number, d: number): boolean {
  return Math.abs(a + b - c - d) <= Math.abs(a - b) + Math.abs(c - d) + 2 * SAME_PLACE;
}
