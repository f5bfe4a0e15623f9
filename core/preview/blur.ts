import type { Raster } from '../raster/raster';

/** Two box blurs each way, which spread ink about `reachPx`. The raster grows to hold it. */
export function blurred(raster: Raster, reachPx: number): Raster {
  const radius = Math.ceil(reachPx / 2);
  if (radius === 0 || raster.data.length === 0) return raster;
  let { width, height } = raster;
  let values: ArrayLike<number> = raster.data;
  for (let pass = 0; pass < 4; pass++) {
    values = blurRowsIntoColumns(values, width, height, radius);
    [width, height] = [height, width + 2 * radius];
  }
  const [left, top] = [raster.left - 2 * radius, raster.top - 2 * radius];
  return { left, top, width, height, data: Uint8Array.from(values, Math.round) };
}

function blurRowsIntoColumns(
  values: ArrayLike<number>,
  width: number,
  height: number,
  radius: number,
): Float32Array {
  const span = 2 * radius + 1;
  const result = new Float32Array((width + span - 1) * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, sum = 0; x < width + span - 1; x++) {
      if (x < width) sum += values[y * width + x];
      if (x >= span) sum -= values[y * width + x - span];
      result[x * height + y] = Math.max(0, sum) / span;
    }
  }
  return result;
}
