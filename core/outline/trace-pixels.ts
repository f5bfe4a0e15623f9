import { type Bitmap, INK } from '../bitmap';
import { markClean } from './clean';
import {
  type Contour,
  NewPoint,
  type Outline,
  type OutlinePoint,
  type Segment,
  newSegment,
} from './outline';

// In the bitmap's coordinates. Each heading is a right turn from the one before.
const [EAST, SOUTH, WEST, NORTH] = [0, 1, 2, 3];
const [RIGHT_TURN, LEFT_TURN] = [1, 3];

/**
 * For each vertex of the pixel grid, one bit per heading in which a boundary leaves it. Tracing
 * clears every bit again, so one array serves all glyphs.
 */
let exits = new Uint8Array(0);

/**
 * The merged contours of a bitmap's ink, with a point only at each corner. Pixels that touch only
 * at a corner stay apart, or else one contour passes from each to the other. `baseline` is the
 * number of rows above y = 0.
 */
export function tracePixels(
  bitmap: Bitmap,
  baseline: number,
  contacts: 'apart' | 'joined' = 'apart',
): Outline {
  const preferredTurn = contacts === 'apart' ? RIGHT_TURN : LEFT_TURN;
  const stride = bitmap.width + 1;
  const vertexCount = stride * (bitmap.height + 1);
  if (exits.length < vertexCount) exits = new Uint8Array(vertexCount);
  markExits(bitmap);
  const steps = [1, stride, -1, -stride];
  const pointAt = (vertex: number): OutlinePoint =>
    new NewPoint(vertex % stride, baseline - Math.floor(vertex / stride));

  const contours: Contour[] = [];
  // The first vertex left is the top left corner of a contour, which passes it only once.
  for (let start = 0; start < vertexCount; start++) {
    if (exits[start] === 0) continue;
    const contour: Segment[] = [];
    let heading = exits[start] & (1 << EAST) ? EAST : SOUTH;
    let vertex = start;
    let from = pointAt(vertex);
    do {
      for (; exits[vertex] & (1 << heading); vertex += steps[heading]) {
        exits[vertex] &= ~(1 << heading);
      }
      const to = pointAt(vertex);
      contour.push(newSegment(from, to));
      from = to;
      const preferred = (heading + preferredTurn) % 4;
      heading = exits[vertex] & (1 << preferred) ? preferred : (preferred + 2) % 4;
    } while (vertex !== start);
    contours.push(contour);
  }
  return markClean(contours);
}

function markExits({ width, height, data }: Bitmap): void {
  const stride = width + 1;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const pixel = y * width + x;
      if (data[pixel] !== INK) continue;
      const topLeft = y * stride + x;
      if (y === 0 || data[pixel - width] !== INK) exits[topLeft] |= 1 << EAST;
      if (x === width - 1 || data[pixel + 1] !== INK) exits[topLeft + 1] |= 1 << SOUTH;
      if (y === height - 1 || data[pixel + width] !== INK) exits[topLeft + stride + 1] |= 1 << WEST;
      if (x === 0 || data[pixel - 1] !== INK) exits[topLeft + stride] |= 1 << NORTH;
    }
  }
}
