// Error correction. Between texels whose channels follow different edges, filtering can make a
// median that belongs to neither: a speck, a hole or a notch. Giving a texel its median in all
// three channels cures that but blunts a corner, so each cure is checked against the true shape.
import { CHANNELS, type MsdfRaster, median, medianAt, setAllChannels } from './field';
import { type InkSamples, countWrongSamples } from './samples';

/** A cure can uncover a fault beside it, but seldom a third. */
const MAX_PASSES = 3;
/** How far a median may stray beyond its two texels' before it shows in anti-aliased text. */
const CLASH_PX = 0.25;
/** Which of a cell's four texels to level, one bit each, the mildest cures first. */
const CURES = [1, 2, 4, 8, 3, 12, 5, 10, 6, 9, 15];

/** A cell's texels, while a cure is tried on them. */
const saved = new Uint8Array(4 * CHANNELS);

export function correctErrors(raster: MsdfRaster, ink: InkSamples, rangePx: number): void {
  const { width, height } = raster;
  const repeat = (mend: (cell: number) => boolean): void => {
    for (let pass = 0, isChanged = true; isChanged && pass < MAX_PASSES; pass++) {
      isChanged = false;
      for (let y = 0; y < height - 1; y++) {
        for (let cell = y * width; cell < (y + 1) * width - 1; cell++) {
          if (!isPlain(raster, cell) && mend(cell)) isChanged = true;
        }
      }
    }
  };
  repeat((cell) => mendClashes(raster, ink, cell, (255 * CLASH_PX) / rangePx));
  repeat((cell) => mendShape(raster, ink, cell));
}

/** Where two channels agree throughout a cell they are the median, and nothing can clash. */
function isPlain({ data, width }: MsdfRaster, cell: number): boolean {
  const top = cell * CHANNELS;
  const bottom = top + width * CHANNELS;
  return (
    (equalPairs(data, top) &
      equalPairs(data, top + CHANNELS) &
      equalPairs(data, bottom) &
      equalPairs(data, bottom + CHANNELS)) !==
    0
  );
}

function equalPairs(data: Uint8Array, red: number): number {
  const r = data[red];
  const g = data[red + 1];
  const b = data[red + 2];
  return (r === g ? 1 : 0) | (g === b ? 2 : 0) | (b === r ? 4 : 0);
}

/** Clashes need not cross the outline to show, in smoothing and in outline effects. */
function mendClashes(raster: MsdfRaster, ink: InkSamples, cell: number, limit: number): boolean {
  const texels = texelsOf(raster, cell);
  let isChanged = false;
  for (let first = 0; first < 3; first++) {
    for (let second = first + 1; second < 4; second++) {
      for (const texel of [texels[first], texels[second]]) {
        if (strayOfMedian(raster.data, texels[first], texels[second]) <= limit) break;
        if (isLevel(raster.data, texel) || gainOfLevelling(raster, ink, [texel]) < 0) continue;
        level(raster.data, [texel]);
        isChanged = true;
      }
    }
  }
  return isChanged;
}

/** On the line between two texels, the median peaks only where two channels cross. */
function strayOfMedian(data: Uint8Array, from: number, to: number): number {
  const a = from * CHANNELS;
  const b = to * CHANNELS;
  let stray = 0;
  for (let channel = 0; channel < CHANNELS; channel++) {
    const next = (channel + 1) % CHANNELS;
    const gapBefore = data[a + channel] - data[a + next];
    const gapAfter = data[b + channel] - data[b + next];
    if (gapBefore * gapAfter >= 0) continue;
    const t = gapBefore / (gapBefore - gapAfter);
    const value = median(
      data[a] + (data[b] - data[a]) * t,
      data[a + 1] + (data[b + 1] - data[a + 1]) * t,
      data[a + 2] + (data[b + 2] - data[a + 2]) * t,
    );
    const start = medianAt(data, from);
    const end = medianAt(data, to);
    stray = Math.max(stray, Math.min(start, end) - value, value - Math.max(start, end));
  }
  return stray;
}

function mendShape(raster: MsdfRaster, ink: InkSamples, cell: number): boolean {
  if (countWrongSamples(raster, ink, cell) === 0) return false;
  const corners = texelsOf(raster, cell);
  let best = { gain: 0, texels: [] as number[] };
  for (const cure of CURES) {
    const texels = corners.filter((_, corner) => cure & (1 << corner));
    if (cure !== 15 && texels.some((texel) => isLevel(raster.data, texel))) continue;
    const gain = gainOfLevelling(raster, ink, texels);
    if (gain > best.gain) best = { gain, texels };
  }
  level(raster.data, best.texels);
  return best.gain > 0;
}

/** How many fewer samples would be wrong. The raster is left as it was. */
function gainOfLevelling(raster: MsdfRaster, ink: InkSamples, texels: readonly number[]): number {
  const { data, width, height } = raster;
  const cells: number[] = [];
  for (const texel of texels) {
    for (const cell of texelsOf(raster, texel - width - 1)) {
      const isCell = cell >= 0 && cell < width * (height - 1) && cell % width !== width - 1;
      if (isCell && !cells.includes(cell) && !isPlain(raster, cell)) cells.push(cell);
    }
  }
  let gain = 0;
  for (const cell of cells) gain += countWrongSamples(raster, ink, cell);
  for (let i = 0; i < texels.length * CHANNELS; i++) saved[i] = data[byteOf(texels, i)];
  level(data, texels);
  for (const cell of cells) gain -= countWrongSamples(raster, ink, cell);
  for (let i = 0; i < texels.length * CHANNELS; i++) data[byteOf(texels, i)] = saved[i];
  return gain;
}

/** Counting through the channels of each texel in turn. */
function byteOf(texels: readonly number[], index: number): number {
  return texels[Math.floor(index / CHANNELS)] * CHANNELS + (index % CHANNELS);
}

function texelsOf({ width }: MsdfRaster, cell: number): number[] {
  return [cell, cell + 1, cell + width, cell + width + 1];
}

function isLevel(data: Uint8Array, texel: number): boolean {
  return equalPairs(data, texel * CHANNELS) === 0b111;
}

function level(data: Uint8Array, texels: readonly number[]): void {
  for (const texel of texels) setAllChannels(data, texel, medianAt(data, texel));
}
