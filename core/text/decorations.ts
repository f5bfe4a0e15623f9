import type { Slot } from './place-line';
import { type Style, snap } from './style';
import type { Decoration, Span } from './types';

const THICKNESS_EM = 1 / 14;
const UNDERLINE_TOP_EM = 0.1;
/** About half the height of a small letter. */
const STRIKE_MIDDLE_EM = 0.25;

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
      const { topPx, height } = strokeOf(kind, style, style.gridPx ?? snapPx);
      decorations.push({ kind, spanIndex, box: { left, top: baselineYPx + topPx, width, height } });
    }
  }
  return decorations;
}

/** From the baseline. An underline stays inside the line, so a cell's last row is its lowest. */
function strokeOf(
  kind: Decoration['kind'],
  { sizePx, descentPx }: Style,
  stepPx: number | undefined,
): { topPx: number; height: number } {
  const height = Math.max(stepPx ?? 0, snap(THICKNESS_EM * sizePx, stepPx));
  const topPx =
    kind === 'underline'
      ? Math.min(UNDERLINE_TOP_EM * sizePx, descentPx - height)
      : -STRIKE_MIDDLE_EM * sizePx - height / 2;
  return { topPx: snap(topPx, stepPx), height };
}
