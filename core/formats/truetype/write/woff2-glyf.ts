// The glyphs as streams of like values, which pack better: https://www.w3.org/TR/WOFF2/#glyf_table_format
import { viewOf } from '../read/container';
import { POINT_FLAGS } from '../conventions';
import { joined, long, words } from './sfnt';

const GLYPH_HEADER_LENGTH = 10;
const LONG_LOCA = 1;
const OFF_CURVE = 128;

class Stream {
  readonly #bytes: Uint8Array;
  #length = 0;

  constructor(capacity: number) {
    this.#bytes = new Uint8Array(capacity);
  }

  get written(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  byte(value: number): this {
    this.#bytes[this.#length++] = value;
    return this;
  }

  word(value: number): this {
    return this.byte(value >> 8).byte(value);
  }

  /** 255UInt16. */
  count(value: number): this {
    if (value < 253) return this.byte(value);
    if (value < 506) return this.byte(255).byte(value - 253);
    return value < 762 ? this.byte(254).byte(value - 506) : this.byte(253).word(value);
  }
}

/** For what `encodeGlyph` writes: simple glyphs with tight boxes, no programs and no repeated flags. */
export function transformGlyf(glyf: Uint8Array, loca: Uint8Array): Uint8Array {
  const [view, offsets] = [viewOf(glyf), viewOf(loca)];
  const glyphCount = loca.length / 4 - 1;
  const contourCounts = new Stream(2 * glyphCount);
  const [pointCounts, flags] = [new Stream(glyf.length), new Stream(glyf.length)];
  const steps = new Stream(glyf.length);
  for (let id = 0; id < glyphCount; id++) {
    const start = offsets.getUint32(4 * id);
    const contourCount = start === offsets.getUint32(4 * id + 4) ? 0 : view.getUint16(start);
    contourCounts.word(contourCount);
    if (contourCount === 0) continue;
    let at = start + GLYPH_HEADER_LENGTH;
    let pointCount = 0;
    for (let i = 0; i < contourCount; i++, at += 2) {
      pointCounts.count(view.getUint16(at) + 1 - pointCount);
      pointCount = view.getUint16(at) + 1;
    }
    transformPoints(view, at + 2, pointCount, flags, steps);
    steps.count(0); // The program's length.
  }
  const [composites, programs] = [new Uint8Array(), new Uint8Array()];
  const hasOwnBoxBits = new Uint8Array(4 * Math.ceil(glyphCount / 32));
  const streams = [
    ...[contourCounts, pointCounts, flags, steps].map(({ written }) => written),
    ...[composites, hasOwnBoxBits, programs],
  ];
  const lengths = streams.flatMap(({ length }) => long(length));
  return joined([words([0, 0, glyphCount, LONG_LOCA, ...lengths]), ...streams]);
}

function transformPoints(
  view: DataView,
  flagsAt: number,
  pointCount: number,
  flags: Stream,
  steps: Stream,
): void {
  const { onCurve, shortX, shortY, sameX, sameY } = POINT_FLAGS;
  const stepAt = (at: number, isShort: number, isSame: number): number =>
    isShort ? (isSame ? 1 : -1) * view.getUint8(at) : isSame ? 0 : view.getInt16(at);
  let xAt = flagsAt + pointCount;
  let yAt = xAt;
  for (let i = 0; i < pointCount; i++) yAt += stepLength(view.getUint8(flagsAt + i), shortX, sameX);
  for (let i = 0; i < pointCount; i++) {
    const flag = view.getUint8(flagsAt + i);
    const x = stepAt(xAt, flag & shortX, flag & sameX);
    const y = stepAt(yAt, flag & shortY, flag & sameY);
    flags.byte(writeStep(steps, x, y) | (flag & onCurve ? 0 : OFF_CURVE));
    xAt += stepLength(flag, shortX, sameX);
    yAt += stepLength(flag, shortY, sameY);
  }
}

function stepLength(flag: number, shortBit: number, sameBit: number): number {
  return flag & shortBit ? 1 : flag & sameBit ? 0 : 2;
}

/** Returns the row of the specification's table of triplet encodings that it used. */
function writeStep(steps: Stream, stepX: number, stepY: number): number {
  const x = Math.abs(stepX);
  const y = Math.abs(stepY);
  const signs = (stepX < 0 ? 0 : 1) + (stepY < 0 ? 0 : 2);
  const longer = Math.max(x, y);
  if ((x === 0 || y === 0) && longer < 1280) {
    steps.byte(longer);
    return 2 * (longer >> 8) + (x === 0 ? signs >> 1 : 10 + (signs & 1));
  }
  if (longer <= 64) {
    steps.byte(((x - 1) << 4) | ((y - 1) & 15));
    return 20 + 16 * ((x - 1) >> 4) + 4 * ((y - 1) >> 4) + signs;
  }
  if (longer <= 768) {
    steps.byte(x - 1).byte(y - 1);
    return 84 + 12 * ((x - 1) >> 8) + 4 * ((y - 1) >> 8) + signs;
  }
  if (longer < 4096) {
    steps.byte(x >> 4).word((x << 12) | y);
    return 120 + signs;
  }
  steps.word(x).word(y);
  return 124 + signs;
}
