// The bytes of a page: up to 128 neighbouring code points of one weight and height.
//
//   pixels   every distinct row, once
//   rows     u32 offsets into the pixels; a glyph is a run of as many as it is high
//   starts   for each code point, the u16 index of its first row, or 0xFFFF
//
// Numbers are little-endian. Neighbours overlap in their blank ends, in the pixels and in the rows.
import type { Bitmap } from '../../bitmap';
import { blockOf } from '../../unicode/blocks';

/** Keeps row indexes in 16 bits, and a page within the steps that rustc allows a constant. */
const PAGE_LENGTH = 128;
const ABSENT = 0xffff;

export interface Page {
  /** The Cargo feature that switches it on. */
  readonly feature: string;
  readonly codePoints: number[];
}

export interface PackedPage {
  readonly bytes: Uint8Array;
  readonly pixelCount: number;
  readonly rowCount: number;
}

export function pagesOf(codePoints: readonly number[]): Page[] {
  const pages: Page[] = [];
  for (const codePoint of codePoints) {
    const name = blockOf(codePoint)?.name ?? 'other';
    const feature = `unicode-${name.toLowerCase().replace(/[^a-z0-9]+/g, '-')}`;
    const page = pages.at(-1);
    if (page?.feature === feature && codePoint - page.codePoints[0] < PAGE_LENGTH)
      page.codePoints.push(codePoint);
    else pages.push({ feature, codePoints: [codePoint] });
  }
  return pages;
}

/** What runs have in common that differ only in how their zeros are split between their ends. */
interface Core {
  readonly values: Iterable<number>;
  zerosBefore: number;
  zerosAfter: number;
  start: number;
}

/** One list that holds every run, and where each starts. A run of zeros alone starts at 0. */
function overlap(
  runs: readonly (Uint8Array | number[])[],
  length: number,
): { values: number[]; starts: number[] } {
  const cores = new Map<string, Core>();
  const uses = runs.map((run) => {
    let [first, end] = [0, length];
    while (first < end && run[first] === 0) first++;
    if (first === end) return undefined;
    while (run[end - 1] === 0) end--;
    const values = run.slice(first, end);
    const key = values.join();
    const core = cores.get(key) ?? { values, zerosBefore: 0, zerosAfter: 0, start: 0 };
    cores.set(key, core);
    core.zerosBefore = Math.max(core.zerosBefore, first);
    core.zerosAfter = Math.max(core.zerosAfter, length - end);
    return { core, first };
  });
  const byZerosBefore = Array.from({ length }, (): Core[] => []);
  for (const core of cores.values()) byZerosBefore[core.zerosBefore].push(core);

  const values: number[] = [];
  for (let gap = length; ;) {
    // The closest fit, so that long gaps serve the cores on both of their sides.
    const next =
      byZerosBefore.find((left, zeros) => zeros >= gap && left.length > 0)?.pop() ??
      byZerosBefore.findLast((left) => left.length > 0)?.pop();
    for (let i = Math.max(gap, next?.zerosBefore ?? 0); i > 0; i--) values.push(0);
    if (!next) return { values, starts: uses.map((use) => (use ? use.core.start - use.first : 0)) };
    next.start = values.length;
    values.push(...next.values);
    gap = next.zerosAfter;
  }
}

/** `bitmaps` are those of the page's code points, all of one size. */
export function packPage(codePoints: readonly number[], bitmaps: readonly Bitmap[]): PackedPage {
  const [{ width, height }] = bitmaps;
  const pixels = overlap(
    bitmaps.flatMap(({ data }) =>
      Array.from({ length: height }, (_, y) => data.subarray(y * width, (y + 1) * width)),
    ),
    width,
  );
  const rows = overlap(
    bitmaps.map((_, index) => pixels.starts.slice(index * height, (index + 1) * height)),
    height,
  );
  const [pixelCount, rowCount] = [pixels.values.length, rows.values.length];
  const startsAt = pixelCount + 4 * rowCount;
  const span = codePoints[codePoints.length - 1] - codePoints[0] + 1;
  const bytes = new Uint8Array(startsAt + 2 * span);
  const view = new DataView(bytes.buffer);
  bytes.set(pixels.values);
  rows.values.forEach((offset, index) => view.setUint32(pixelCount + 4 * index, offset, true));
  for (let slot = 0; slot < span; slot++) view.setUint16(startsAt + 2 * slot, ABSENT, true);
  codePoints.forEach((codePoint, index) =>
    view.setUint16(startsAt + 2 * (codePoint - codePoints[0]), rows.starts[index], true),
  );
  return { bytes, pixelCount, rowCount };
}
