// Bitmaps at fixed sizes. CBLC and CBDT (colour) are laid out as EBLC and EBDT (grey):
// https://learn.microsoft.com/typography/opentype/spec/eblc, /ebdt and /cbdt.
import { type Bitmap, blankBitmap } from '../../../bitmap';
import { reframe } from '../../../document/reframe';
import { viewOf } from './container';

export interface Strike {
  /** Where its record starts in the index. */
  readonly at: number;
  readonly pxPerEm: number;
  readonly bitDepth: number;
  readonly ascentPx: number;
  readonly descentPx: number;
}

/** From the glyph's origin, with y up. */
export type StrikeGlyph = {
  readonly leftPx: number;
  readonly topPx: number;
  readonly heightPx: number;
  readonly advancePx: number;
} & ({ readonly png: Uint8Array } | { readonly coverage: Bitmap });

interface Location {
  readonly imageFormat: number;
  readonly offset: number;
  /** Where the index holds one set of metrics for all its glyphs. */
  readonly sharedMetrics: Uint8Array;
}

const STRIKE_BYTES = 48;
/** By image format: how many bytes of metrics come first. */
const METRICS_BYTES: Partial<Record<number, number>> = {
  1: 5,
  2: 5,
  5: 0,
  6: 8,
  7: 8,
  8: 6,
  9: 8,
  17: 5,
  18: 8,
  19: 0,
};
const FIRST_PNG_FORMAT = 17;
const FORMATS_WITH_PADDED_ROWS = [1, 6];
const COMPOSITE_FORMATS = [8, 9];
/** Real composites have a handful. One that holds itself has no end of them. */
const MAX_PARTS = 64;

/** Largest first. */
export function listStrikes(index: Uint8Array): Strike[] {
  const strikes: Strike[] = [];
  const view = viewOf(index);
  for (let i = 0, at = 8; i < view.getUint32(4); i++, at += STRIKE_BYTES) {
    const [ascentPx, descentPx] = [view.getInt8(at + 16), Math.abs(view.getInt8(at + 17))];
    strikes.push({
      at,
      pxPerEm: view.getUint8(at + 45),
      bitDepth: view.getUint8(at + 46),
      ascentPx,
      descentPx,
    });
  }
  return strikes.sort((a, b) => b.pxPerEm - a.pxPerEm);
}

/** Undefined if the strike lacks the glyph, or has it in a form that is not read. */
export function strikeGlyph(
  index: Uint8Array,
  data: Uint8Array,
  strike: Strike,
  glyphId: number,
): StrikeGlyph | undefined {
  let partCount = 0;
  const read = (id: number): StrikeGlyph | undefined => {
    if (++partCount > MAX_PARTS) throw new RangeError('The glyph has too many parts.');
    return readImage(index, data, strike, id, read);
  };
  return read(glyphId);
}

type ReadPart = (glyphId: number) => StrikeGlyph | undefined;

function readImage(
  index: Uint8Array,
  data: Uint8Array,
  { at, bitDepth }: Strike,
  glyphId: number,
  readPart: ReadPart,
): StrikeGlyph | undefined {
  const location = locate(index, at, glyphId);
  const metricsBytes = location && METRICS_BYTES[location.imageFormat];
  if (!location || metricsBytes === undefined) return undefined;
  const { imageFormat, offset, sharedMetrics } = location;
  const metrics = viewOf(metricsBytes > 0 ? data.subarray(offset) : sharedMetrics);
  const [height, width] = [metrics.getUint8(0), metrics.getUint8(1)];
  const place = {
    leftPx: metrics.getInt8(2),
    topPx: metrics.getInt8(3),
    heightPx: height,
    advancePx: metrics.getUint8(4),
  };
  const body = viewOf(data.subarray(offset + metricsBytes));
  if (imageFormat >= FIRST_PNG_FORMAT) {
    const start = offset + metricsBytes + 4;
    if (start + body.getUint32(0) > data.length) throw new RangeError('The picture is cut short.');
    return { ...place, png: data.subarray(start, start + body.getUint32(0)) };
  }
  if (bitDepth > 8) return undefined;
  if (COMPOSITE_FORMATS.includes(imageFormat))
    return { ...place, coverage: compose(blankBitmap({ width, height }), body, readPart) };
  const rowBits = FORMATS_WITH_PADDED_ROWS.includes(imageFormat)
    ? Math.ceil((width * bitDepth) / 8) * 8
    : width * bitDepth;
  const full = 2 ** bitDepth - 1;
  const levels = new Uint8Array(width * height).map((_, i) => {
    const bit = Math.floor(i / width) * rowBits + (i % width) * bitDepth;
    return (((body.getUint8(bit >> 3) >> (8 - bitDepth - (bit & 7))) & full) * 255) / full;
  });
  return { ...place, coverage: { width, height, data: levels } };
}

/** A part's offset is that of its top left corner from the composite's. */
function compose(whole: Bitmap, parts: DataView, readPart: ReadPart): Bitmap {
  for (let i = 0, at = 2; i < parts.getUint16(0); i++, at += 4) {
    const part = readPart(parts.getUint16(at));
    if (!part || !('coverage' in part)) throw new RangeError('A part of the glyph is missing.');
    const offset = { x: parts.getInt8(at + 2), y: parts.getInt8(at + 3) };
    reframe(part.coverage, whole, offset).data.forEach(
      (level, pixel) => (whole.data[pixel] |= level),
    );
  }
  return whole;
}

function locate(index: Uint8Array, strike: number, glyphId: number): Location | undefined {
  const view = viewOf(index);
  const list = view.getUint32(strike);
  for (let i = 0, at = list; i < view.getUint32(strike + 8); i++, at += 8) {
    const firstId = view.getUint16(at);
    if (glyphId < firstId || glyphId > view.getUint16(at + 2)) continue;
    const subtable = index.subarray(list + view.getUint32(at + 4));
    const header = viewOf(subtable);
    const offset = offsetInSubtable(header, glyphId, glyphId - firstId);
    if (offset === undefined) continue;
    return {
      imageFormat: header.getUint16(2),
      offset: header.getUint32(4) + offset,
      sharedMetrics: subtable.subarray(12, 20),
    };
  }
  return undefined;
}

function offsetInSubtable(view: DataView, glyphId: number, position: number): number | undefined {
  const unlessEmpty = (start: number, end: number): number | undefined =>
    end > start ? start : undefined;
  const findListed = (countAt: number, stride: number): number | undefined => {
    for (let i = 0; i < view.getUint32(countAt); i++) {
      if (view.getUint16(countAt + 4 + i * stride) === glyphId) return i;
    }
    return undefined;
  };
  switch (view.getUint16(0)) {
    case 1:
      return unlessEmpty(view.getUint32(8 + 4 * position), view.getUint32(12 + 4 * position));
    case 2:
      return position * view.getUint32(8);
    case 3:
      return unlessEmpty(view.getUint16(8 + 2 * position), view.getUint16(10 + 2 * position));
    case 4: {
      const listed = findListed(8, 4);
      return listed === undefined ? undefined : view.getUint16(14 + 4 * listed);
    }
    case 5: {
      const listed = findListed(20, 2);
      return listed === undefined ? undefined : listed * view.getUint32(8);
    }
    default:
      throw new RangeError('The index is of no known format.');
  }
}
