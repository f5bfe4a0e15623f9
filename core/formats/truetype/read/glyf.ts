// Outlines straight from https://learn.microsoft.com/typography/opentype/spec/glyf, for reading a
// whole font: fontkit makes several objects a point and keeps them all.
import type { Glyph } from '../../../font/font';
import {
  type Contour,
  NewPoint,
  type OutlinePoint,
  type Segment,
  newSegment,
} from '../../../outline/outline';
import { POINT_FLAGS } from '../conventions';
import { viewOf } from './container';
import { type Face, hasTable, tableBytes } from './face';

const { onCurve, shortX, shortY, repeats, sameX, sameY } = POINT_FLAGS;
const PART = { words: 1, offsets: 2, more: 32, transformed: 8 | 64 | 128 };
const HEADER_LENGTH = 10;
const INDEX_TO_LOC_FORMAT = 50;
/** Real composites have a handful. One that holds itself has no end of them. */
const MAX_PARTS = 64;

/** For the glyph in hand. A flag may repeat past the last point. */
const flags = new Uint8Array(0x10000 + 256);
const xs = new Int32Array(0x10000);
const ys = new Int32Array(0x10000);

function contourOf(first: number, last: number): Contour {
  const segments: Segment[] = [];
  const from = flags[last] & onCurve || !(flags[first] & onCurve) ? last : first;
  const to = flags[last] & onCurve ? last : first;
  let pen: OutlinePoint = new NewPoint(0.5 * (xs[from] + xs[to]), 0.5 * (ys[from] + ys[to]));
  for (let i = first; i <= last; i++) {
    const isOn = (flags[i] & onCurve) !== 0;
    // A curve ends at the next point, or halfway there if that is a control point too.
    const next = isOn ? i : i === last ? first : i + 1;
    const other = flags[next] & onCurve ? next : i;
    const x = 0.5 * (xs[next] + xs[other]);
    const y = 0.5 * (ys[next] + ys[other]);
    if (xs[i] === pen.x && ys[i] === pen.y && x === pen.x && y === pen.y) continue;
    const end = new NewPoint(x, y);
    segments.push(isOn ? newSegment(pen, end) : newSegment(pen, new NewPoint(xs[i], ys[i]), end));
    pen = end;
  }
  return segments;
}

/** Fills in the x or the y of every point, and returns where they end. */
function readAxis(
  view: DataView,
  start: number,
  pointCount: number,
  isY: boolean,
  offset: number,
): number {
  const values = isY ? ys : xs;
  const short = isY ? shortY : shortX;
  const same = isY ? sameY : sameX;
  let at = start;
  for (let i = 0, value = offset; i < pointCount; i++) {
    if (flags[i] & short) value += ((flags[i] & same ? 1 : -1) * view.getUint8(at++)) | 0;
    else if (!(flags[i] & same)) value += view.getInt16((at += 2) - 2);
    if (Math.abs(value) > 0x10000) throw new RangeError('A point is out of range.');
    values[i] = value;
  }
  return at;
}

function addSimple(view: DataView, dx: number, dy: number, contours: Contour[]): void {
  const contourCount = view.getInt16(0);
  if (contourCount === 0) return;
  let at = HEADER_LENGTH + 2 * contourCount;
  const pointCount = view.getUint16(at - 2) + 1;
  at += 2 + view.getUint16(at);
  for (let i = 0; i < pointCount;) {
    const flag = view.getUint8(at++);
    for (let n = flag & repeats ? view.getUint8(at++) : 0; n >= 0; n--) flags[i++] = flag;
  }
  readAxis(view, readAxis(view, at, pointCount, false, dx), pointCount, true, dy);
  for (let i = 0, first = 0; i < contourCount; i++) {
    const last = view.getUint16(HEADER_LENGTH + 2 * i);
    if (last < first || last >= pointCount) throw new RangeError('A contour is out of order.');
    const contour = contourOf(first, last);
    if (contour.length > 0) contours.push(contour);
    first = last + 1;
  }
}

/**
 * Contours run whichever way they are stored. Undefined, for the font or for a glyph, leaves it to
 * fontkit: packed, variable and CFF fonts, transformed components, and damage.
 */
export function glyfReader(face: Face): ((glyphId: number) => Glyph | undefined) | undefined {
  if (face.type !== 'TTF' || hasTable(face, 'gvar')) return undefined;
  const [glyf, loca, head, hmtx] = ['glyf', 'loca', 'head', 'hmtx'].map((tag) =>
    tableBytes(face, tag),
  );
  if (!glyf || !loca || !head || !hmtx) return undefined;
  const offsets = viewOf(loca);
  const isLong = viewOf(head).getInt16(INDEX_TO_LOC_FORMAT) !== 0;
  const offsetOf = (id: number): number =>
    isLong ? offsets.getUint32(4 * id) : 2 * offsets.getUint16(2 * id);
  const advances = viewOf(hmtx);
  const lastAdvance = face.hmtx.metrics.length - 1;
  let partCount = 0;

  const add = (id: number, dx: number, dy: number, contours: Contour[]): boolean => {
    if (++partCount > MAX_PARTS) return false;
    const start = offsetOf(id);
    const end = Math.min(offsetOf(id + 1), glyf.length);
    if (start === offsetOf(id + 1)) return true;
    if (end < start) return false;
    const view = new DataView(glyf.buffer, glyf.byteOffset + start, end - start);
    if (view.getInt16(0) >= 0) {
      addSimple(view, dx, dy, contours);
      return true;
    }
    for (
      let at = HEADER_LENGTH, partFlags = PART.more;
      partFlags & PART.more;
      at += partFlags & PART.words ? 8 : 6
    ) {
      partFlags = view.getUint16(at);
      if (partFlags & PART.transformed || !(partFlags & PART.offsets)) return false;
      const x = partFlags & PART.words ? view.getInt16(at + 4) : view.getInt8(at + 4);
      const y = partFlags & PART.words ? view.getInt16(at + 6) : view.getInt8(at + 5);
      if (!add(view.getUint16(at + 2), dx + x, dy + y, contours)) return false;
    }
    return true;
  };

  return (glyphId) => {
    const contours: Contour[] = [];
    partCount = 0;
    try {
      const advance = advances.getUint16(4 * Math.min(glyphId, lastAdvance));
      return add(glyphId, 0, 0, contours) ? { advance, outline: contours } : undefined;
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
}
