// Compares a field with its shape at 16 x 16 points in each cell: the square between four texel
// centres, which bilinear filtering fills from those four alone. A cell has the index of its top
// left texel. A row of 16 samples is one word, so it is judged without visiting each sample.
import type { Edge } from '../../outline/flatten';
import { type PixelBox, clamp } from '../raster';
import { CHANNELS, EDGE_VALUE, type MsdfRaster } from './field';

export const SAMPLES = 16;
const FULL_ROW = 0xffff;

/** `SAMPLES` words a cell, top row first. The lowest bit is the leftmost sample; 1 is ink. */
export type InkSamples = Uint16Array;

/** By the non-zero winding rule. */
export function sampleInk(edges: readonly Edge[], box: PixelBox): InkSamples {
  const ink = new Uint16Array(box.width * box.height * SAMPLES);
  forEachSpan(edges, box, SAMPLES, 0.5 + 0.5 / SAMPLES, (row, start, end) => {
    const firstWord = Math.floor(row / SAMPLES) * box.width * SAMPLES + (row % SAMPLES);
    const lastX = end - (end % SAMPLES);
    let x = start - (start % SAMPLES);
    let bits = ~bitsBelow(start - x);
    for (; x < lastX; x += SAMPLES, bits = FULL_ROW) ink[firstWord + x] |= bits;
    if (end > lastX) ink[firstWord + x] |= bits & bitsBelow(end - lastX);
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
  // Each row has a sorted, linked list. A crossing is its column, doubled, plus one if it runs up.
  const crossings = [-1];
  const links = [0];
  const firsts = new Int32Array(rows);
  for (const { x0, y0, x1, y1 } of edges) {
    const from = (y0 - box.top - insetPx) * perPx;
    const to = (y1 - box.top - insetPx) * perPx;
    const endRow = Math.min(rows, Math.max(from, to));
    for (let row = Math.max(0, Math.ceil(Math.min(from, to))) | 0; row < endRow; row++) {
      const x = x0 + (x1 - x0) * ((row - from) / (to - from));
      const column = clamp(Math.ceil((x - box.left - insetPx) * perPx), 0, columns) | 0;
      const crossing = 2 * column + (to < from ? 1 : 0);
      let before = 0;
      let after = firsts[row];
      for (; after !== 0 && crossings[after] < crossing; after = links[after]) before = after;
      if (before === 0) firsts[row] = crossings.length;
      else links[before] = crossings.length;
      crossings.push(crossing);
      links.push(after);
    }
  }
  for (let row = 0; row < rows; row++) {
    for (let i = firsts[row], winding = 0, start = 0; i !== 0; i = links[i]) {
      if (winding === 0) start = crossings[i] >> 1;
      winding += crossings[i] & 1 ? 1 : -1;
      if (winding === 0) visit(row, start, crossings[i] >> 1);
    }
  }
}

/** The cell must not be in the last row or column. */
export function countWrongSamples(raster: MsdfRaster, ink: InkSamples, cell: number): number {
  const { data } = raster;
  const top = cell * CHANNELS;
  const bottom = top + raster.width * CHANNELS;
  const votes =
    sideOfChannel(data, top, bottom) +
    sideOfChannel(data, top + 1, bottom + 1) +
    sideOfChannel(data, top + 2, bottom + 2);
  let wrong = 0;
  if (Math.abs(votes) >= 2) {
    const drawn = votes > 0 ? FULL_ROW : 0;
    for (let row = 0; row < SAMPLES; row++) wrong += countBits(drawn ^ ink[cell * SAMPLES + row]);
    return wrong;
  }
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

/** 1 if the channel is inside throughout the cell, -1 if outside, and 0 if it changes side. */
function sideOfChannel(data: Uint8Array, top: number, bottom: number): number {
  const all = data[top] & data[top + CHANNELS] & data[bottom] & data[bottom + CHANNELS];
  const any = data[top] | data[top + CHANNELS] | data[bottom] | data[bottom + CHANNELS];
  return (all >> 7) + (any >> 7) - 1;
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
  return (1 << count) - 1;
}

function countBits(word: number): number {
  const pairs = word - ((word >> 1) & 0x5555);
  const nibbles = (pairs & 0x3333) + ((pairs >> 2) & 0x3333);
  const bytes = (nibbles + (nibbles >> 4)) & 0x0f0f;
  return (bytes + (bytes >> 8)) & 0x1f;
}
