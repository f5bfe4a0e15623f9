// Compares a field with its shape at 16 x 16 points in each cell: the square between four texel
// centres, which bilinear filtering fills from those four alone. A cell has the index of its top
// left texel. A row of 16 samples is one word, so it is judged without visiting each sample.
import type { Edge } from '../../outline/flatten';
import { type PixelBox, clamp } from '../raster';
import { CHANNELS, EDGE_VALUE, type MsdfRaster } from './field';

export const SAMPLES = 16;
const FULL_ROW = 2 ** SAMPLES - 1;

/** `SAMPLES` words a cell, top row first. The lowest bit is the leftmost sample; 1 is ink. */
export type InkSamples = Uint16Array;

/** By the non-zero winding rule. */
export function sampleInk(edges: readonly Edge[], box: PixelBox): InkSamples {
  const ink = new Uint16Array(box.width * box.height * SAMPLES);
  forEachSpan(edges, box, SAMPLES, 0.5 + 0.5 / SAMPLES, (row, start, end) => {
    const firstWord = Math.floor(row / SAMPLES) * box.width * SAMPLES + (row % SAMPLES);
    for (let x = start - (start % SAMPLES); x < end; x += SAMPLES) {
      ink[firstWord + x] |= bitsBelow(end - x) & ~bitsBelow(start - x);
    }
  });
  return ink;
}

/** Visits each run of ink on a grid of `perPx` points a pixel, the first `insetPx` into the box. */
export function forEachSpan(
  edges: readonly Edge[],
  box: PixelBox,
  perPx: number,
  insetPx: number,
  visit: (row: number, start: number, end: number) => void,
): void {
  const columns = box.width * perPx;
  const rows = box.height * perPx;
  // Each is a point's index, doubled, plus one if the edge runs upwards: numbers sort fastest.
  const crossings: number[] = [];
  for (const { x0, y0, x1, y1 } of edges) {
    const from = (y0 - box.top - insetPx) * perPx;
    const to = (y1 - box.top - insetPx) * perPx;
    const endRow = Math.min(rows, Math.max(from, to));
    for (let row = Math.max(0, Math.ceil(Math.min(from, to))); row < endRow; row++) {
      const x = x0 + (x1 - x0) * ((row - from) / (to - from));
      const column = clamp(Math.ceil((x - box.left - insetPx) * perPx), 0, columns);
      crossings.push(2 * (row * (columns + 1) + column) + (to < from ? 1 : 0));
    }
  }
  const sorted = new Float64Array(crossings).sort();
  let winding = 0;
  let start = 0;
  for (let i = 0; i < sorted.length; i++) {
    const point = Math.floor(sorted[i] / 2);
    if (winding === 0) start = point;
    winding += sorted[i] === 2 * point ? -1 : 1;
    if (winding !== 0) continue;
    const row = Math.floor(point / (columns + 1));
    visit(row, start - row * (columns + 1), point - row * (columns + 1));
  }
}

/** The cell must not be in the last row or column. */
export function countWrongSamples(raster: MsdfRaster, ink: InkSamples, cell: number): number {
  const { data } = raster;
  const top = cell * CHANNELS;
  const bottom = top + raster.width * CHANNELS;
  let wrong = 0;
  for (let row = 0; row < SAMPLES; row++) {
    const down = (row + 0.5) / SAMPLES;
    const red = channelRow(data, top, bottom, down);
    const green = channelRow(data, top + 1, bottom + 1, down);
    const blue = channelRow(data, top + 2, bottom + 2, down);
    // The median is inside wherever two channels are.
    wrong += countBits(((red & green) | (blue & (red | green))) ^ ink[cell * SAMPLES + row]);
  }
  return wrong;
}

/** Along a row one channel is linear, so the samples that it puts inside form one run. */
function channelRow(data: Uint8Array, top: number, bottom: number, down: number): number {
  const left = data[top] + (data[bottom] - data[top]) * down - EDGE_VALUE;
  const topRight = data[top + CHANNELS];
  const right = topRight + (data[bottom + CHANNELS] - topRight) * down - EDGE_VALUE;
  if (left > 0 === right > 0) return left > 0 ? FULL_ROW : 0;
  const beforeCrossing = (1 << ((SAMPLES * left) / (left - right) + 0.5)) - 1;
  return left > 0 ? beforeCrossing : FULL_ROW ^ beforeCrossing;
}

function bitsBelow(count: number): number {
  return (1 << clamp(count, 0, SAMPLES)) - 1;
}

function countBits(word: number): number {
  let count = 0;
  for (; word !== 0; word &= word - 1) count++;
  return count;
}
