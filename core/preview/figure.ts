// Whatever can be drawn as ink: a glyph's outline, a glyph's image, or an underline.
import type { Bitmap, Size } from '../bitmap';
import type { Bounds } from '../font/font';
import type { Projection } from '../outline/flatten';
import type { Outline, Segment } from '../outline/outline';
import { rasterizeCoverage } from '../raster/coverage';
import { type Raster, clamp } from '../raster/raster';
import { type SdfOptions, rasterizeSdf } from '../raster/sdf';
import { sdfFromAlpha } from '../raster/sdf-from-alpha';
import { turned, turnedBounds } from './geometry';

export interface Figure {
  /** These two name it in a `RasterCache`. */
  readonly owner: object;
  readonly variant: string;
  /** In units, y up. */
  readonly outline: Outline;
  /** Drawn instead of the outline. */
  readonly image?: { readonly alpha: () => Bitmap; readonly bounds: Bounds };
}

/** Turned clockwise about the origin. */
export interface Pose extends Projection {
  readonly radians: number;
}

const MAX_SAMPLES_A_SIDE = 8;
const RECTANGLES = {};

/** Its top left corner is the origin. */
export function rectangleFigure({ width, height }: Size): Figure {
  const corners = [
    { x: 0, y: 0 },
    { x: width, y: 0 },
    { x: width, y: -height },
    { x: 0, y: -height },
  ];
  const contour = corners.map((corner, i): Segment => [corner, corners[(i + 1) % 4]]);
  return { owner: RECTANGLES, variant: `${width}x${height}`, outline: [contour] };
}

export function coverageOf({ outline, image }: Figure, pose: Pose): Raster {
  return image
    ? resample(image.alpha(), image.bounds, pose)
    : rasterizeCoverage(turnedOutline(outline, pose.radians), pose);
}

export function sdfOf(figure: Figure, pose: Pose, options: SdfOptions): Raster {
  return figure.image
    ? sdfFromAlpha(coverageOf(figure, pose), options)
    : rasterizeSdf(turnedOutline(figure.outline, pose.radians), pose, options);
}

function turnedOutline(outline: Outline, radians: number): Outline {
  if (radians === 0) return outline;
  return outline.map((contour) =>
    // An outline's y runs up, which reverses the sense of a turn.
    contour.map((segment) => segment.map((point) => turned(point, -radians)) as unknown as Segment),
  );
}

/** Each pixel is the mean of a grid of samples about as fine as the image. */
function resample(alpha: Bitmap, { xMin, yMin, xMax, yMax }: Bounds, pose: Pose): Raster {
  const { pxPerUnit, radians } = pose;
  const offset = turned({ x: xMin * pxPerUnit, y: -yMax * pxPerUnit }, radians);
  const corner = { x: pose.originXPx + offset.x, y: pose.originYPx + offset.y };
  const size = { width: (xMax - xMin) * pxPerUnit, height: (yMax - yMin) * pxPerUnit };
  const bounds = turnedBounds(corner, size, radians);
  const [left, top] = [Math.floor(bounds.left), Math.floor(bounds.top)];
  const width = Math.ceil(bounds.left + bounds.width) - left;
  const height = Math.ceil(bounds.top + bounds.height) - top;
  const count = clamp(Math.ceil(alpha.width / size.width), 2, MAX_SAMPLES_A_SIDE);
  const sums = new Float32Array(width * height);
  for (let down = 0; down < height * count; down++) {
    for (let across = 0; across < width * count; across++) {
      const x = left + (across + 0.5) / count - corner.x;
      const inImage = turned({ x, y: top + (down + 0.5) / count - corner.y }, -radians);
      const column = Math.floor((inImage.x / size.width) * alpha.width);
      const row = Math.floor((inImage.y / size.height) * alpha.height);
      if (column < 0 || row < 0 || column >= alpha.width || row >= alpha.height) continue;
      const pixel = Math.floor(down / count) * width + Math.floor(across / count);
      sums[pixel] += alpha.data[row * alpha.width + column];
    }
  }
  const data = Uint8Array.from(sums, (sum) => Math.round(sum / count ** 2));
  return { left, top, width, height, data };
}
