// Chooses the cell for glyphs that each have a box of their own.
import type { Size } from '../bitmap';
import { defaultInfo } from '../document/info';
import { inkExtent } from '../font/measure';
import type { SourceFont, SourceGlyph } from '../formats/reader';
import { MAX_CELL_SIDE_PX } from '../limits';
import { clamp } from '../raster/raster';

/** Along one axis, from the origin or the baseline, rightwards or down. `end` is exclusive. */
interface Span {
  readonly start: number;
  readonly end: number;
}

export interface InkBox {
  readonly across: Span;
  readonly down: Span;
}

export interface Frame {
  readonly cellSize: Size;
  readonly origin: number;
  readonly baseline: number;
}

export function inkBoxOf({ bitmap, left, top }: SourceGlyph): InkBox | undefined {
  const ink = inkExtent(bitmap);
  if (!ink) return undefined;
  return {
    across: { start: left + ink.left, end: left + ink.right },
    down: { start: ink.top - top, end: ink.bottom - top },
  };
}

function liesIn({ start, end }: Span, before: number, length: number): boolean {
  return start >= -before && end <= length - before;
}

export function frameHolds({ cellSize, origin, baseline }: Frame, box: InkBox): boolean {
  return liesIn(box.across, origin, cellSize.width) && liesIn(box.down, baseline, cellSize.height);
}

/** How much of `length` to put before zero so as to hold the most spans; of equals, the nearest to `wanted`. */
function bestLead(spans: readonly Span[], length: number, most: number, wanted: number): number {
  const held = new Int32Array(most + 1);
  for (const { start, end } of spans) {
    for (let lead = Math.max(0, -start); lead <= Math.min(most, length - end); lead++) held[lead]++;
  }
  let best = 0;
  for (let lead = 1; lead <= most; lead++) {
    const isNearer = Math.abs(lead - wanted) < Math.abs(best - wanted);
    if (held[lead] > held[best] || (held[lead] === held[best] && isNearer)) best = lead;
  }
  return best;
}

/** The frame of this size that holds the most glyphs. */
function placeFrame(boxes: readonly InkBox[], wanted: Frame): Frame {
  const { cellSize } = wanted;
  const { width, height } = cellSize;
  const across = boxes.map((box) => box.across);
  const down = boxes.map((box) => box.down);
  return {
    cellSize,
    origin: bestLead(across, width, width - 1, wanted.origin),
    baseline: bestLead(down, height, height, wanted.baseline),
  };
}

/** Of the glyphs that have ink, if any has: a blank one needs no room. */
function widestAdvance(font: SourceFont, boxes: ReadonlyMap<number, InkBox>): number {
  let widest = 1;
  for (const [codePoint, { advance }] of font.glyphs) {
    if (advance <= MAX_CELL_SIDE_PX && (boxes.size === 0 || boxes.has(codePoint)))
      widest = Math.max(widest, Math.round(advance));
  }
  return widest;
}

/** The font's line and widest advance, widened for ink that reaches past them, within the limit. */
export function naturalFrame(font: SourceFont, boxes: ReadonlyMap<number, InkBox>): Frame {
  const limit = MAX_CELL_SIDE_PX;
  const all = [...boxes.values()];
  const largest = placeFrame(all, {
    cellSize: { width: limit, height: limit },
    origin: 0,
    baseline: font.ascent,
  });
  let [left, right, above, below] = [0, 1, 0, 0];
  for (const box of all) {
    if (!frameHolds(largest, box)) continue;
    left = Math.max(left, -box.across.start);
    right = Math.max(right, box.across.end);
    above = Math.max(above, -box.down.start);
    below = Math.max(below, box.down.end);
  }
  right = clamp(widestAdvance(font, boxes), right, limit - left);
  above = clamp(Math.round(font.ascent), above, limit - below);
  below = clamp(Math.round(font.descent), below, limit - above);
  const cellSize = { width: left + right, height: Math.max(1, above + below) };
  return { cellSize, origin: left, baseline: above };
}

/** With room to spare, the baseline goes where a new font of that cell has it. */
export function forcedFrame(font: SourceFont, boxes: readonly InkBox[], cellSize: Size): Frame {
  const lowest = Math.max(font.ascent, cellSize.height - font.descent);
  const baseline = clamp(defaultInfo('', cellSize).baseline, font.ascent, lowest);
  return placeFrame(boxes, { cellSize, origin: 0, baseline });
}
