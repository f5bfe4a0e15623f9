// U+2500-257F for any cell. Every glyph takes its lines from one `BoxLines`, so they all meet.
import { type Bitmap, type Size, hasInk } from '../bitmap';
import { type ArmWeight, type BoxArms, boxArms, dashCount } from './box-arms';
import { bitmapWhere, extentOf, inkOf } from './ink';

/** Rows or columns; `end` is exclusive. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where the light lines run. Heavy and double ones are centred on them. */
export interface BoxLines {
  readonly columns: Span;
  readonly rows: Span;
}

/** Lines through the middle of the cell, or where the font already has its ─ and │. */
export function boxLines(size: Size, horizontal?: Bitmap, vertical?: Bitmap): BoxLines {
  const [across, down] = [horizontal, vertical].map((line) =>
    line && hasInk(line) ? extentOf(inkOf(line)) : undefined,
  );
  const thickness =
    across?.height ?? down?.width ?? Math.max(1, Math.round(Math.min(size.width, size.height) / 9));
  const left = down?.left ?? Math.floor((size.width - thickness) / 2);
  const top = across?.top ?? Math.ceil((size.height - thickness) / 2);
  return {
    columns: { start: left, end: down?.right ?? left + thickness },
    rows: { start: top, end: top + thickness },
  };
}

/** Whether the widest junction stays clear of the cell's edges. */
export function hasRoomForJunctions(size: Size, { columns, rows }: BoxLines): boolean {
  const fits = ({ start, end }: Span, length: number): boolean => start > 0 && end < length;
  return fits(spanOf(columns, 'double'), size.width) && fits(spanOf(rows, 'double'), size.height);
}

function spanOf(light: Span, weight: ArmWeight): Span {
  const thickness = light.end - light.start;
  const extra = { none: 0, light: 0, heavy: Math.ceil(thickness / 2), double: thickness }[weight];
  return { start: light.start - extra, end: light.end + extra };
}

function within({ start, end }: Span, position: number): boolean {
  return position >= start && position < end;
}

/** What a pair of opposite arms makes of a pixel. A later layer covers an earlier one. */
const LAYER = { nothing: 0, doubleBand: 1, doubleGap: 2, line: 3 };

interface Axis {
  /** The arm towards 0, then the other. */
  readonly arms: readonly [ArmWeight, ArmWeight];
  /** Where its light line lies, across its direction. */
  readonly light: Span;
}

function layerAt(axis: Axis, crossing: Axis, along: number, across: number): number {
  const reaches = (side: number, { start, end }: Span): boolean =>
    side === 0 ? along < end : along >= start;
  const layers = axis.arms.map((weight, side) => {
    if (weight === 'none' || !within(spanOf(axis.light, weight), across)) return LAYER.nothing;
    if (!crossing.arms.some((other) => reaches(side, spanOf(crossing.light, other)))) {
      return LAYER.nothing;
    }
    if (weight === 'double') {
      const isGap = within(axis.light, across) && reaches(side, crossing.light);
      return isGap ? LAYER.doubleGap : LAYER.doubleBand;
    }
    // The stem of ╤ ends at the nearer rail.
    const isStem = axis.arms.includes('none') && crossing.arms.every((arm) => arm === 'double');
    return isStem && reaches(1 - side, crossing.light) ? LAYER.nothing : LAYER.line;
  });
  return Math.max(...layers);
}

function isInDash(position: number, length: number, count: number): boolean {
  const period = length / count;
  const gap = Math.max(1, Math.floor(period / 3));
  for (let dash = 0; dash < count; dash++) {
    const end = Math.round((dash + 1) * period) - gap;
    if (within({ start: Math.round(dash * period), end }, position)) return true;
  }
  return position === 0;
}

function drawStraight(size: Size, lines: BoxLines, arms: BoxArms, dashes: number): Bitmap {
  const horizontal: Axis = { arms: [arms.left, arms.right], light: lines.rows };
  const vertical: Axis = { arms: [arms.up, arms.down], light: lines.columns };
  const [crossedRows, crossedColumns] = [lines.rows, lines.columns].map((light) =>
    spanOf(light, 'double'),
  );
  return bitmapWhere(size, (x, y) => {
    if (!within(crossedRows, y) && !within(crossedColumns, x)) return false;
    const [along, length] = arms.up === 'none' ? [x, size.width] : [y, size.height];
    if (arms.dashed && !isInDash(along, length, dashes)) return false;
    const layer = Math.max(
      layerAt(horizontal, vertical, x, y),
      layerAt(vertical, horizontal, y, x),
    );
    return layer === LAYER.doubleBand || layer === LAYER.line;
  });
}

/** The largest quarter circle that is straight again at every edge of the cell. */
function drawArc(size: Size, { columns, rows }: BoxLines, arms: BoxArms): Bitmap {
  const [middleX, middleY] = [columns, rows].map(({ start, end }) => (start + end) / 2);
  const [halfX, halfY] = [columns, rows].map(({ start, end }) => (end - start) / 2);
  const radius = Math.min(middleX, middleY, size.width - middleX, size.height - middleY) - 0.5;
  return bitmapWhere(size, (x, y) => {
    // Measured from the circle's centre towards the corner that it rounds off.
    const u = radius - (x + 0.5 - middleX) * (arms.right === 'none' ? -1 : 1);
    const v = radius - (y + 0.5 - middleY) * (arms.down === 'none' ? -1 : 1);
    if (u <= 0 || v <= 0) return (u <= 0 && within(rows, y)) || (v <= 0 && within(columns, x));
    const isInside = (side: number): boolean =>
      Math.hypot(u / (radius + side * halfX), v / (radius + side * halfY)) < 1;
    return isInside(1) && !isInside(-1);
  });
}

function drawDiagonals(size: Size, { columns }: BoxLines, codePoint: number): Bitmap {
  const { width, height } = size;
  const reach = ((columns.end - columns.start) * Math.max(width, height)) / 2;
  const isOnFalling = (x: number, y: number): boolean =>
    Math.abs((x + 0.5) * height - (y + 0.5) * width) <= reach;
  return bitmapWhere(
    size,
    (x, y) =>
      (codePoint !== 0x2571 && isOnFalling(x, y)) ||
      (codePoint !== 0x2572 && isOnFalling(width - 1 - x, y)),
  );
}

/** `codePoint` is in U+2500-257F. */
export function drawBox(codePoint: number, size: Size, lines = boxLines(size)): Bitmap {
  const arms = boxArms(codePoint);
  if (!arms) return drawDiagonals(size, lines, codePoint);
  if (codePoint >= 0x256d && codePoint <= 0x2570) return drawArc(size, lines, arms);
  return drawStraight(size, lines, arms, dashCount(codePoint));
}
