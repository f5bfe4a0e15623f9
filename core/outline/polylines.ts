/**
 * Paths of straight edges in one flat array, made to be cleared and filled again without
 * allocating. Edge `i` runs from point `i` to point `i + 1`; a closed path repeats its first point.
 * A position `i + t` lies the share `t` along edge `i`.
 */
export class Polylines {
  /** x, then y, of each point. */
  xy = new Float64Array(1024);
  /** For each point, a number that says where it came from. */
  sources = new Float64Array(512);
  pointCount = 0;
  /** The index of each path's last point. The next path starts one after it. */
  lastPoints = new Int32Array(256);
  pathCount = 0;
  #firstPoint = 0;

  clear(): void {
    this.pointCount = this.pathCount = this.#firstPoint = 0;
  }

  /** Skips a point that repeats the one before it, so that every edge has a direction. */
  add(x: number, y: number, source: number): void {
    const count = this.pointCount;
    if (count > this.#firstPoint) {
      const step = Math.abs(x - this.xy[2 * count - 2]) + Math.abs(y - this.xy[2 * count - 1]);
      if (step < SAME_PLACE) return;
    }
    if (count === this.sources.length) this.#grow();
    this.xy[2 * count] = x;
    this.xy[2 * count + 1] = y;
    this.sources[count] = source;
    this.pointCount = count + 1;
  }

  /** A path with no edge is dropped. */
  endPath(): void {
    if (this.pointCount - this.#firstPoint < 2) this.pointCount = this.#firstPoint;
    else this.lastPoints[this.pathCount++] = this.pointCount - 1;
    this.#firstPoint = this.pointCount;
  }

  /** `axis` is 0 for x and 1 for y. */
  coordinateAt(position: number, axis: number): number {
    const point = Math.floor(position);
    const start = this.xy[2 * point + axis];
    if (point === position) return start;
    return start + (this.xy[2 * point + 2 + axis] - start) * (position - point);
  }

  #grow(): void {
    const { xy, sources, lastPoints } = this;
    (this.xy = new Float64Array(2 * xy.length)).set(xy);
    (this.sources = new Float64Array(2 * sources.length)).set(sources);
    (this.lastPoints = new Int32Array(2 * lastPoints.length)).set(lastPoints);
  }
}

/** Points closer than this are one: far above rounding error, and far below anything visible. */
export const SAME_PLACE = 1e-9;
