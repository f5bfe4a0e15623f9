// The half of bench/sdf-pixel.ts that runs in Chromium, where tiny-sdf has its canvas.
import TinySDF from '@mapbox/tiny-sdf';
import { tracePixels } from '../../core/outline/trace-pixels';
import type { Raster } from '../../core/raster/raster';
import { MAP_SDF, decodeDistancePx, rasterizeSdf } from '../../core/raster/sdf';
import { medianMs } from './measure';

export interface Contest {
  readonly ttf: number[];
  readonly sizePx: number;
  readonly cell: { width: number; height: number; baseline: number; origin: number };
  readonly glyphs: { character: string; pixels: number[] }[];
}

export interface Outcome {
  readonly inkgridMs: number;
  readonly tinySdfMs: number;
  /** The share of texels clear of the edge that only one calls ink: small if both drew one font. */
  readonly disputedShare: number;
}

export async function race({ ttf, sizePx, cell, glyphs }: Contest): Promise<Outcome> {
  document.fonts.add(await new FontFace('Contest', Uint8Array.from(ttf)).load());
  const { bufferPx: buffer, radiusPx: radius, cutoff } = MAP_SDF;
  const tinySdf = new TinySDF({ fontFamily: 'Contest', fontSize: sizePx, buffer, radius, cutoff });
  const { width, height, baseline, origin } = cell;
  const bitmaps = glyphs.map(({ pixels }) => ({ width, height, data: Uint8Array.from(pixels) }));
  const pxPerUnit = sizePx / height;
  const projection = { pxPerUnit, originXPx: -origin * pxPerUnit, originYPx: 0 };

  const drawOurs = (): Raster[] =>
    bitmaps.map((bitmap) => rasterizeSdf(tracePixels(bitmap, baseline), projection, MAP_SDF));
  const drawTheirs = (): ReturnType<TinySDF['draw']>[] =>
    glyphs.map(({ character }) => tinySdf.draw(character));
  const times = await medianMs(
    { inkgridMs: drawOurs, tinySdfMs: drawTheirs },
    { warmUp: 10, timed: 41 },
  );

  const theirFields = drawTheirs();
  let [disputed, count] = [0, 0];
  drawOurs().forEach((ours, glyph) => {
    const theirs = theirFields[glyph];
    ours.data.forEach((value, i) => {
      const x = ours.left + (i % ours.width) - theirs.glyphLeft + buffer;
      const y = ours.top + Math.floor(i / ours.width) + theirs.glyphTop + buffer;
      const isInBox = x >= 0 && y >= 0 && x < theirs.width && y < theirs.height;
      const ourPx = decodeDistancePx(value, MAP_SDF);
      const theirPx = decodeDistancePx(isInBox ? theirs.data[y * theirs.width + x] : 0, MAP_SDF);
      if (Math.abs(ourPx) < 0.4) return;
      if (ourPx * theirPx < 0) disputed++;
      count++;
    });
  });
  return { ...times, disputedShare: disputed / count };
}
