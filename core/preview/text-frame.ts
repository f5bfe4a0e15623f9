// Where a block of text lies once it is turned.
import type { Point } from '../bitmap';
import type { Rectangle, SetText } from '../text/types';
import { turned, turnedBounds, union } from './geometry';

/** Maps the typesetter's space to the picture's. */
export class TextFrame {
  readonly radians: number;
  /** Where the typesetter's (0, 0) ends up. */
  readonly #origin: Point;

  /** The text turns about the middle of its lines, so short text in a wide box stays in view. */
  constructor(text: SetText, anchor: Point, rotationDegrees: number) {
    this.radians = ((rotationDegrees % 360) * Math.PI) / 180;
    const { left, top, width, height } = extentOf(text);
    // On a whole pixel, so that quarter turns stay sharp.
    const pivot = { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    const { x, y } = turned(pivot, this.radians);
    this.#origin = { x: anchor.x + (pivot.x - x), y: anchor.y + (pivot.y - y) };
  }

  place(point: Point): Point {
    const { x, y } = turned(point, this.radians);
    return { x: this.#origin.x + x, y: this.#origin.y + y };
  }

  boundsOf(box: Rectangle): Rectangle {
    return turnedBounds(this.place({ x: box.left, y: box.top }), box, this.radians);
  }

  /** The part of the text's space that holds a box of the picture. */
  boundsInText(box: Rectangle): Rectangle {
    const corner = { x: box.left - this.#origin.x, y: box.top - this.#origin.y };
    return turnedBounds(turned(corner, -this.radians), box, -this.radians);
  }
}

export function extentOf({ lines, logicalBox }: SetText): Rectangle {
  return lines.length > 0 ? lines.map((line) => line.logicalBox).reduce(union) : logicalBox;
}
