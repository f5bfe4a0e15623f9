import type { Slot } from './place-line';
import { type Style, snap } from './style';
import type { Decoration, Span } from './types';

/** One box for each unbroken stretch of a span on a line that starts at `leftPx`. */
export function decorateLine(
  slots: readonly Slot[],
  spans: readonly Span[],
  leftPx: number,
  baselineYPx: number,
  snapPx: number | undefined,
): Decoration[] {
  const decorations: Decoration[] = [];
  for (let first = 0, last = 0; first < slots.length; first = ++last) {
    const { spanIndex, style } = slots[first].letter;
    while (slots.at(last + 1)?.letter.spanIndex === spanIndex) last++;
    for (const kind of ['underline', 'strikeThrough'] as const) {
      if (!spans[spanIndex][kind]) continue;
      // It crosses the gap to a next span that has the same line, so the two meet.
      const next = slots.at(last + 1);
      const meetsNext = next && spans[next.letter.spanIndex][kind];
      const rightPx = meetsNext ? next.xPx : slots[last].xPx + slots[last].widthPx;
      const left = leftPx + snap(slots[first].xPx, snapPx);
      const width = Math.max(0, leftPx + snap(rightPx, snapPx) - left);
      const { topPx, height } = strokeOf(kind, style, snapPx);
      decorations.push({ kind, spanIndex, box: { left, top: baselineYPx + topPx, width, height } });
    }
  }
  return decorations;
}

/** From the baseline, where the span's first font asks for it. */
function strokeOf(
  kind: Decoration['kind'],
  { sizePx, readers: [own] }: Style,
  snapPx: number | undefined,
): { topPx: number; height: number } {
  const { top, thickness } = own.stroke(kind === 'underline' ? kind : 'strikethrough');
  const pxPerUnit = sizePx / own.metrics.unitsPerEm;
  return {
    topPx: snap(-top * pxPerUnit, snapPx),
    height: Math.max(snapPx ?? 0, snap(thickness * pxPerUnit, snapPx)),
  };
}
