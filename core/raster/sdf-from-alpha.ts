// A signed distance field for a glyph that has only an image. The Euclidean distance transform of
// Felzenszwalb and Huttenlocher ("Distance Transforms of Sampled Functions", 2012) finds the nearest
// texel on the ink's edge, and that texel's alpha places the edge to a fraction of a pixel.
import { type Raster, clamp } from './raster';
import type { SdfOptions } from './sdf';

const HALF_INK = 128;
const NONE = -1;

/** Ink is where alpha is at least a half. The field is `bufferPx` larger on every side. */
export function sdfFromAlpha(alpha: Raster, { bufferPx, radiusPx, cutoff }: SdfOptions): Raster {
  if (alpha.data.length === 0) return alpha;
  // One texel more than the buffer, so that every texel of the field has eight neighbours.
  const margin = bufferPx + 1;
  const stride = alpha.width + 2 * margin;
  const padded = new Uint8Array(stride * (alpha.height + 2 * margin));
  for (let y = 0; y < alpha.height; y++) {
    const row = alpha.data.subarray(y * alpha.width, (y + 1) * alpha.width);
    padded.set(row, (y + margin) * stride + margin);
  }
  const seeds = seedsOf(padded, stride);
  findNearestInColumns(seeds.nearest, stride);
  findNearestInRows(seeds.nearest, stride);

  const width = alpha.width + 2 * bufferPx;
  const height = alpha.height + 2 * bufferPx;
  const data = new Uint8Array(width * height);
  for (let y = 1; y <= height; y++) {
    for (let x = 1; x <= width; x++) {
      const sign = padded[y * stride + x] >= HALF_INK ? -1 : 1;
      const distancePx = sign * distanceToEdge(seeds, stride, x, y);
      data[(y - 1) * width + x - 1] = 255 * clamp(1 - cutoff - distancePx / radiusPx, 0, 1) + 0.5;
    }
  }
  return { left: alpha.left - bufferPx, top: alpha.top - bufferPx, width, height, data };
}

interface Seeds {
  /** For each seed, the x and y of the nearest place where the edge passes it. */
  readonly edgePoints: Float32Array;
  /** For each texel, the index of the nearest seed found so far. */
  readonly nearest: Int32Array;
}

/** The nearest seed need not have the nearest edge point, so the neighbours' seeds are tried too. */
function distanceToEdge(
  { edgePoints, nearest }: Seeds,
  stride: number,
  x: number,
  y: number,
): number {
  let leastSquare = Infinity;
  for (let row = y - 1; row <= y + 1; row++) {
    for (let column = x - 1; column <= x + 1; column++) {
      const seed = nearest[row * stride + column];
      if (seed === NONE) continue;
      const gapX = edgePoints[2 * seed] - x;
      const gapY = edgePoints[2 * seed + 1] - y;
      leastSquare = Math.min(leastSquare, gapX * gapX + gapY * gapY);
    }
  }
  return Math.sqrt(leastSquare);
}

/** A seed is a texel that the edge passes through or touches, on its way between two neighbours. */
function seedsOf(alpha: Uint8Array, stride: number): Seeds {
  const edgePoints = new Float32Array(2 * alpha.length);
  const nearest = new Int32Array(alpha.length).fill(NONE);
  for (let y = 1; y < alpha.length / stride - 1; y++) {
    for (let x = 1, texel = y * stride + 1; x < stride - 1; x++, texel++) {
      const isInk = alpha[texel] >= HALF_INK;
      let leastSquare = Infinity;
      for (let stepY = -1; stepY <= 1; stepY++) {
        for (let stepX = -1; stepX <= 1; stepX++) {
          const neighbour = alpha[texel + stepY * stride + stepX];
          if (neighbour >= HALF_INK === isInk) continue;
          // The ink in both texels, pushed to one side, ends this far from the inkier one's centre.
          const fromInk = (alpha[texel] + neighbour) / 255 - 0.5;
          const share = isInk ? fromInk : 1 - fromInk;
          const square = share * share * (stepX * stepX + stepY * stepY);
          if (share > 0.5 || square >= leastSquare) continue;
          leastSquare = square;
          nearest[texel] = texel;
          edgePoints[2 * texel] = x + share * stepX;
          edgePoints[2 * texel + 1] = y + share * stepY;
        }
      }
    }
  }
  return { edgePoints, nearest };
}

function findNearestInColumns(nearest: Int32Array, stride: number): void {
  for (let texel = stride; texel < nearest.length; texel++) {
    if (nearest[texel] === NONE) nearest[texel] = nearest[texel - stride];
  }
  for (let texel = nearest.length - stride - 1; texel >= 0; texel--) {
    const above = nearest[texel];
    const below = nearest[texel + stride];
    if (below > texel && (above === NONE || below - texel < texel - above)) nearest[texel] = below;
  }
}

/** Each column's seed is a parabola of squared distance over the row; the lowest one wins. */
function findNearestInRows(nearest: Int32Array, stride: number): void {
  // The lower envelope: each parabola's seed, column, value at x = 0, and where it takes over.
  const seeds = new Int32Array(stride);
  const columns = new Int32Array(stride);
  const intercepts = new Float64Array(stride);
  const starts = new Float64Array(stride);
  for (let rowStart = 0; rowStart < nearest.length; rowStart += stride) {
    let last = -1;
    for (let x = 0; x < stride; x++) {
      const seed = nearest[rowStart + x];
      if (seed === NONE) continue;
      const rise = (seed - rowStart - x) / stride;
      const intercept = rise * rise + x * x;
      let start = -Infinity;
      for (; last >= 0; last--) {
        start = (intercept - intercepts[last]) / (2 * (x - columns[last]));
        if (start > starts[last]) break;
      }
      seeds[++last] = seed;
      columns[last] = x;
      intercepts[last] = intercept;
      starts[last] = start;
    }
    for (let x = 0, lowest = 0; x < stride && last >= 0; x++) {
      while (lowest < last && starts[lowest + 1] < x) lowest++;
      nearest[rowStart + x] = seeds[lowest];
    }
  }
}
