// The bytes of a page: up to 128 neighbouring code points of one weight and height.
//
//   pixels   every distinct row, once
//   rows     u32 offsets into the pixels; a glyph is a run of as many as it is high
//   starts   for each code point, the u16 index of its first row, or 0xFFFF
//
// Numbers are little-endian. Neighbours overlap in their blank ends, in the pixels and in the rows.
import type { Bitmap } from '../../bitmap';
import { blockOf } from '../../unicode/blocks';
import { overlap } from './overlap';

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

/** `bitmaps` are those of the page's code points, all of one size. */
export function packPage(codePoints: readonly number[], bitmaps: readonly Bitmap[]): PackedPage {
  const [{ width, height }] = bitmaps;
  const allPixels = new Int32Array(bitmaps.length * width * height);
  bitmaps.forEach(({ data }, index) => allPixels.set(data, index * width * height));
  const pixels = overlap(allPixels, width);
  const rows = overlap(pixels.starts, height);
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
