// Plain shapes and overlays, as solid quads.
import type { Point } from '../bitmap';
import { glyphBounds } from '../font/glyph-metrics';
import type { Rectangle, SetGlyph, SetText } from '../text/types';
import { type Rgba, parseColor } from './color';
import { snapped, turned } from './geometry';
import type { Quad } from './scene';
import type { Overlays } from './settings';
import type { StraightLine } from './stage';

export interface ColoredBox {
  readonly box: Rectangle;
  readonly color: string;
}

const OVERLAY_COLORS = {
  inkBox: '#ff5ca8c0',
  logicalBox: '#3aa0ffc0',
  baseline: '#2fc46fe0',
  lineEdge: '#2fc46f70',
};

export function solidQuad(corner: Point, box: Rectangle, radians: number, color: Rgba): Quad {
  const { width, height } = box;
  return { shading: 'solid', ...corner, width, height, pxPerTexel: 1, radians, color };
}

export function lineQuad({ from, to, widthPx, color }: StraightLine, scrollTopPx: number): Quad {
  const radians = Math.atan2(to.y - from.y, to.x - from.x);
  const aside = turned({ x: 0, y: -widthPx / 2 }, radians);
  const corner = { x: from.x + aside.x, y: from.y + aside.y - scrollTopPx };
  const box = { left: 0, top: 0, width: Math.hypot(to.x - from.x, to.y - from.y), height: widthPx };
  return solidQuad(corner, box, radians, parseColor(color));
}

/** Lines a pixel wide, in the text's own space. Of glyphs, only those given are boxed. */
export function overlayBoxes(
  { lines, logicalBox }: SetText,
  glyphs: readonly SetGlyph[],
  overlays: Overlays,
): ColoredBox[] {
  const boxes: ColoredBox[] = [];
  const frame = (box: Rectangle, color: string): void => {
    boxes.push(...sidesOf(snapped(box)).map((side) => ({ box: side, color })));
  };
  const rule = (top: number, color: string): void => {
    boxes.push({ box: snapped({ ...logicalBox, top, height: 1 }), color });
  };
  if (overlays.inkBoxes) {
    for (const { glyph, originXPx, originYPx, pxPerUnit } of glyphs) {
      const ink = glyphBounds(glyph);
      if (!ink) continue;
      // Just outside the ink, so as to hide none of it.
      const box = {
        left: originXPx + ink.xMin * pxPerUnit - 1,
        top: originYPx - ink.yMax * pxPerUnit - 1,
        width: (ink.xMax - ink.xMin) * pxPerUnit + 2,
        height: (ink.yMax - ink.yMin) * pxPerUnit + 2,
      };
      frame(box, OVERLAY_COLORS.inkBox);
    }
  }
  if (overlays.logicalBoxes) {
    for (const { penXPx, advancePx, lineIndex } of glyphs) {
      const { top, height } = lines[lineIndex].logicalBox;
      // A pixel larger, so that neighbours share a side.
      const box = { left: penXPx - 1, top: top - 1, width: advancePx + 1, height: height + 1 };
      if (advancePx > 0) frame(box, OVERLAY_COLORS.logicalBox);
    }
  }
  if (overlays.lineMetrics) {
    for (const index of new Set(glyphs.map(({ lineIndex }) => lineIndex))) {
      const { baselineYPx, ascentPx, descentPx } = lines[index];
      rule(baselineYPx, OVERLAY_COLORS.baseline);
      rule(baselineYPx - ascentPx, OVERLAY_COLORS.lineEdge);
      rule(baselineYPx + descentPx - 1, OVERLAY_COLORS.lineEdge);
    }
  }
  return boxes;
}

function sidesOf({ left, top, width, height }: Rectangle): Rectangle[] {
  return [
    { left, top, width, height: 1 },
    { left, top: top + height - 1, width, height: 1 },
    { left, top: top + 1, width: 1, height: height - 2 },
    { left: left + width - 1, top: top + 1, width: 1, height: height - 2 },
  ];
}
