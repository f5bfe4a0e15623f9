// Outlines straight from https://learn.microsoft.com/typography/opentype/spec/glyf, for reading a
// whole font: fontkit makes several objects a point and keeps them all.
import type { Contour, Outline, OutlinePoint, Segment } from '../../../outline/outline';
import { viewOf } from './container';
import { type Face, hasTable, tableBytes } from './face';

const POINT = { onCurve: 1, shortX: 2, shortY: 4, repeats: 8, sameX: 16, sameY: 32 };
const PART = { words: 1, offsets: 2, more: 32, transformed: 8 | 64 | 128 };
const HEADER_LENGTH = 10;
const INDEX_TO_LOC_FORMAT = 50;
/** Real composites have a handful. One that holds itself has no end of them. */
const MAX_PARTS = 64;

function contourOf(points: OutlinePoint[], flags: number[], first: number, last: number): Contour {
  const isOn = (i: number): boolean => (flags[i] & POINT.onCurve) !== 0;
  const between = (a: OutlinePoint, b: OutlinePoint): OutlinePoint => ({
    x: (a.x + b.x) / 2,
    y: (a.y + b.y) / 2,
  });
  const segments: Segment[] = [];
  let pen = isOn(last)
    ? points[last]
    : isOn(first)
      ? points[first]
      : between(points[last], points[first]);
  for (let i = first; i <= last; i++) {
    const point = points[i];
    const next = i === last ? first : i + 1;
    const end = isOn(i) ? point : isOn(next) ? points[next] : between(point, points[next]);
    if (point.x === pen.x && point.y === pen.y && end.x === pen.x && end.y === pen.y) continue;
    segments.push(isOn(i) ? [pen, end] : [pen, point, end]);
    pen = end;
  }
  return segments;
}

function addSimple(view: DataView, dx: number, dy: number, contours: Contour[]): void {
  const contourCount = view.getInt16(0);
  if (contourCount === 0) return;
  let at = HEADER_LENGTH + 2 * contourCount;
  const pointCount = view.getUint16(at - 2) + 1;
  at += 2 + view.getUint16(at);
  const flags: number[] = [];
  while (flags.length < pointCount) {
    const flag = view.getUint8(at++);
    for (let n = flag & POINT.repeats ? view.getUint8(at++) : 0; n >= 0; n--) flags.push(flag);
  }
  const readStep = (flag: number, short: number, same: number): number => {
    if (flag & short) return flag & same ? view.getUint8(at++) : 0 - view.getUint8(at++);
    return flag & same ? 0 : view.getInt16((at += 2) - 2);
  };
  const xs: number[] = [];
  for (let i = 0, x = dx; i < pointCount; i++)
    xs.push((x += readStep(flags[i], POINT.shortX, POINT.sameX)));
  const points: OutlinePoint[] = [];
  for (let i = 0, y = dy; i < pointCount; i++) {
    y += readStep(flags[i], POINT.shortY, POINT.sameY);
    if (Math.abs(xs[i]) > 0x10000 || Math.abs(y) > 0x10000)
      throw new RangeError('A point is out of range.');
    points.push({ x: xs[i], y });
  }
  for (let i = 0, first = 0; i < contourCount; i++) {
    const last = view.getUint16(HEADER_LENGTH + 2 * i);
    if (last < first || last >= pointCount) throw new RangeError('A contour is out of order.');
    const contour = contourOf(points, flags, first, last);
    if (contour.length > 0) contours.push(contour);
    first = last + 1;
  }
}

/**
 * Contours run whichever way they are stored. Undefined, for the font or for a glyph, leaves it to
 * fontkit: packed, variable and CFF fonts, transformed components, and damage.
 */
export function glyfReader(face: Face): ((glyphId: number) => Outline | undefined) | undefined {
  if (face.type !== 'TTF' || hasTable(face, 'gvar')) return undefined;
  const [glyf, loca, head] = ['glyf', 'loca', 'head'].map((tag) => tableBytes(face, tag));
  if (!glyf || !loca || !head) return undefined;
  const offsets = viewOf(loca);
  const isLong = viewOf(head).getInt16(INDEX_TO_LOC_FORMAT) !== 0;
  const offsetOf = (id: number): number =>
    isLong ? offsets.getUint32(4 * id) : 2 * offsets.getUint16(2 * id);
  let partCount = 0;

  const add = (id: number, dx: number, dy: number, contours: Contour[]): boolean => {
    if (++partCount > MAX_PARTS) return false;
    if (offsetOf(id) === offsetOf(id + 1)) return true;
    const view = viewOf(glyf.subarray(offsetOf(id), offsetOf(id + 1)));
    if (view.getInt16(0) >= 0) {
      addSimple(view, dx, dy, contours);
      return true;
    }
    for (
      let at = HEADER_LENGTH, flags = PART.more;
      flags & PART.more;
      at += flags & PART.words ? 8 : 6
    ) {
      flags = view.getUint16(at);
      if (flags & PART.transformed || !(flags & PART.offsets)) return false;
      const x = flags & PART.words ? view.getInt16(at + 4) : view.getInt8(at + 4);
      const y = flags & PART.words ? view.getInt16(at + 6) : view.getInt8(at + 5);
      if (!add(view.getUint16(at + 2), dx + x, dy + y, contours)) return false;
    }
    return true;
  };

  return (glyphId) => {
    const contours: Contour[] = [];
    partCount = 0;
    try {
      return add(glyphId, 0, 0, contours) ? contours : undefined;
    } catch (error) {
      if (error instanceof RangeError) return undefined;
      throw error;
    }
  };
}
