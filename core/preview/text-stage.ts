// The plain scene: the text once, or once at each size of a waterfall.
import type { Size } from '../bitmap';
import type { Rectangle } from '../text/types';
import { grown, moved, union } from './geometry';
import type { TextStyle } from './settings';
import type { Stage, StageContext, TextBlock, TextToSet } from './stage';
import { TextFrame, extentOf } from './text-frame';

/** A width or height that is just what the text needs. At this width the text does not wrap. */
export const FIT = 0;

/** Less than this is rounding error, and earns no further pixel. */
const SLACK_PX = 1e-6;
const ROOM_ABOVE = { top: 0, baseline: 0.5, middle: 0.5, lastBaseline: 0.5, bottom: 1 };

export function textStage(context: StageContext): Stage & { readonly contentWidthPx: number } {
  const { settings, paddingPx, width, height } = context;
  const { layout, clipBox, rotationDegrees, waterfallSizesPx } = settings;
  const sizesPx = waterfallSizesPx?.length ? waterfallSizesPx : [settings.sizePx];
  const blocks: TextBlock[] = [];
  let [bottomPx, rightPx] = [0, 0];
  for (const sizePx of new Set(sizesPx.map(context.shownSizePx))) {
    const toSet = textAt(context, sizePx);
    const text = context.measure(toSet);
    const frame = new TextFrame(text, { x: 0, y: 0 }, rotationDegrees);
    const box = frame.radians === 0 ? text.logicalBox : frame.boundsOf(extentOf(text));
    const stepPx =
      context.isOneBit && context.isPixelFont ? sizePx / context.metrics.unitsPerEm : 1;
    const bounds = union(withEffects(box, settings, stepPx), grown(box, paddingPx));
    const left = Math.floor(bounds.left + SLACK_PX);
    const top = Math.floor(bounds.top + SLACK_PX);
    // Text that overflows a given width is cut off there, as in any box.
    const x = width === FIT || frame.radians !== 0 ? -left : paddingPx;
    // Neighbours in a waterfall share their padding.
    const y = bottomPx - top - (blocks.length > 0 ? paddingPx : 0);
    blocks.push({ ...toSet, kind: 'text', anchor: { x, y } });
    const size = wholeSize(moved(bounds, { x, y }));
    [rightPx, bottomPx] = [Math.max(rightPx, size.width), size.height];
  }

  const anchorYPx =
    paddingPx + (height - 2 * paddingPx) * ROOM_ABOVE[layout.verticalAnchor ?? 'top'];
  const wantedShiftPx = blocks.length > 1 ? 0 : Math.round(anchorYPx - blocks[0].anchor.y);
  const shiftPx = Math.max(0, Math.min(wantedShiftPx, height - bottomPx));
  const [first] = blocks;
  const corner = moved(context.measure(first).logicalBox, first.anchor);
  const clip = clipBox ? moved(clipBox, { x: corner.left, y: corner.top + shiftPx }) : undefined;
  return {
    items: blocks.map(({ anchor, ...block }) => ({
      ...block,
      anchor: { x: anchor.x, y: anchor.y + shiftPx },
      clip,
    })),
    contentWidthPx: rightPx,
    contentHeightPx: bottomPx + shiftPx,
  };
}

function textAt(context: StageContext, sizePx: number): TextToSet {
  const { settings, spans, width, paddingPx } = context;
  const { layout } = settings;
  const isWaterfall = Boolean(settings.waterfallSizesPx?.length);
  const scale = isWaterfall ? sizePx / settings.sizePx : 1;
  const viewWidthPx = width === FIT ? undefined : Math.max(1, width - 2 * paddingPx);
  return {
    spans: spans.map((span) => (span.sizePx ? { ...span, sizePx: span.sizePx * scale } : span)),
    options: {
      ...layout,
      sizePx,
      maxWidthPx: layout.maxWidthPx ?? viewWidthPx,
      whiteSpace: layout.whiteSpace ?? (isWaterfall ? 'pre' : undefined),
    },
  };
}

/** From (0, 0) to the box's far corner. */
function wholeSize({ left, top, width, height }: Rectangle): Size {
  return { width: Math.ceil(left + width - SLACK_PX), height: Math.ceil(top + height - SLACK_PX) };
}

/** Effects spread by whole steps: the font's pixels in pixel mode, or else the picture's. */
function withEffects(box: Rectangle, { outline, shadow }: TextStyle, stepPx: number): Rectangle {
  const outlined = grown(box, Math.ceil((outline?.widthPx ?? 0) / stepPx) * stepPx);
  if (!shadow) return outlined;
  const blurredBox = grown(outlined, Math.ceil(shadow.blurPx / stepPx / 2) * 2 * stepPx);
  return union(outlined, moved(blurredBox, { x: shadow.offsetXPx, y: shadow.offsetYPx }));
}
