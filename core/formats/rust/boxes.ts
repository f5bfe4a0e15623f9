// Sets glyphs in boxes of one size, on one baseline.
import { type Bitmap, type Size, blankBitmap } from '../../bitmap';
import type { Font, Glyph } from '../../font/font';
import { outlineBounds } from '../../font/glyph-metrics';
import { movePoints } from '../../outline/clean';
import type { OutlinePoint } from '../../outline/outline';
import { rasterizeCoverage } from '../../raster/coverage';
import { clamp } from '../../raster/raster';

export interface Face {
  readonly font: Font;
  /** Those of the job that it has. */
  readonly codePoints: ReadonlySet<number>;
  /** Made anew each time, as a large font's would not fit in memory. */
  glyph(codePoint: number): Glyph;
}

/** The room that a family's glyphs need, in ems. */
export interface Extents {
  readonly ascent: number;
  readonly descent: number;
  readonly width: number;
  readonly isPixelGrid: boolean;
}

export interface Box extends Size {
  readonly baselinePx: number;
  readonly xPxPerEm: number;
  readonly yPxPerEm: number;
}

/** Less than this, cut off, cannot be seen. */
const FAINT_INTENSITY = 16;
const VERTICAL_LINE = 0x2502;
const ROUNDING_ERROR = 1e-6;
const UNSCALED = { pxPerUnit: 1, originXPx: 0, originYPx: 0 };

/** Box drawing and block elements, which must reach their neighbours. */
export function isTile(codePoint: number): boolean {
  return codePoint >= 0x2500 && codePoint <= 0x259f;
}

/** ASCII sets the size if there is any, so that a few wide signs do not space out all text. */
export function measure(faces: readonly Face[], fitsWidest: boolean): Extents {
  const isAsciiGraphic = (codePoint: number): boolean => codePoint > 0x20 && codePoint < 0x7f;
  const measuresAll =
    fitsWidest || !faces.some(({ codePoints }) => [...codePoints].some(isAsciiGraphic));
  let [ascent, descent, width] = [0, 0, 0];
  for (const { font, codePoints, glyph } of faces) {
    const { unitsPerEm } = font.metrics;
    ascent = Math.max(ascent, font.metrics.ascent / unitsPerEm);
    descent = Math.max(descent, font.metrics.descent / unitsPerEm);
    for (const codePoint of codePoints) {
      if (!measuresAll && !isAsciiGraphic(codePoint)) continue;
      const { advance, outline } = glyph(codePoint);
      width = Math.max(width, advance / unitsPerEm);
      const ink = isTile(codePoint) ? undefined : outlineBounds(outline);
      if (!ink) continue;
      width = Math.max(width, (ink.xMax - ink.xMin) / unitsPerEm);
      ascent = Math.max(ascent, ink.yMax / unitsPerEm);
      descent = Math.max(descent, -ink.yMin / unitsPerEm);
    }
  }
  const isPixelGrid = faces.every(({ font }) => font.isPixelFont);
  // A font of blanks may state no size at all.
  return { ascent: ascent || 1, descent, width: width || 0.5, isPixelGrid };
}

export function boxOf(
  { ascent, descent, width: widthEm, isPixelGrid }: Extents,
  height: number,
): Box {
  const fullPxPerEm = height / (ascent + descent);
  const exactBaselinePx = ascent * fullPxPerEm;
  if (isPixelGrid) {
    // The cell fills the box, so that whatever joins from cell to cell still does.
    const width = Math.max(1, Math.round(widthEm * fullPxPerEm));
    const xPxPerEm = width / widthEm;
    return { width, height, baselinePx: exactBaselinePx, xPxPerEm, yPxPerEm: fullPxPerEm };
  }
  // A baseline between two rows is sharp. Of the two nearest, take that which allows larger letters.
  const pxPerEmAt = (baselinePx: number): number =>
    Math.min(baselinePx / ascent, descent > 0 ? (height - baselinePx) / descent : Infinity);
  const [above, below] = [
    Math.floor(exactBaselinePx),
    Math.min(height, Math.ceil(exactBaselinePx)),
  ];
  const baselinePx = pxPerEmAt(above) > pxPerEmAt(below) ? above : below;
  const pxPerEm = pxPerEmAt(baselinePx);
  const width = Math.max(1, Math.ceil(widthEm * pxPerEm - ROUNDING_ERROR));
  return { width, height, baselinePx, xPxPerEm: pxPerEm, yPxPerEm: pxPerEm };
}

/** To pixels from the box's top left corner, with y still up. */
type Placement = (point: OutlinePoint) => OutlinePoint;

/** Centres the advance, then moves overhanging ink inside if it fits. */
function placeLetter({ metrics, isPixelFont }: Font, glyph: Glyph, box: Box): Placement {
  const xScale = box.xPxPerEm / metrics.unitsPerEm;
  const yScale = box.yPxPerEm / metrics.unitsPerEm;
  const room = box.width / xScale;
  const margin = (room - glyph.advance) / 2;
  // By whole pixels, so that like stems look alike, and so share their bytes.
  let shift = isPixelFont
    ? Math.floor(margin + ROUNDING_ERROR)
    : Math.round(margin * xScale) / xScale;
  const ink = outlineBounds(glyph.outline);
  if (ink && ink.xMax - ink.xMin <= room + ROUNDING_ERROR)
    shift = clamp(shift, -ink.xMin, room - ink.xMax);
  return ({ x, y }) => ({ x: (x + shift) * xScale, y: y * yScale - box.baselinePx });
}

/** Stretches the advance and the line over the whole box. */
function placeTile(font: Font, { advance }: Glyph, box: Box): Placement {
  const line = font.isPixelFont ? undefined : font.glyph(VERTICAL_LINE);
  const reach = line && outlineBounds(line.outline);
  const top = Math.min(font.metrics.ascent, reach?.yMax ?? Infinity);
  const bottom = Math.max(-font.metrics.descent, reach?.yMin ?? -Infinity);
  return ({ x, y }) => ({
    x: (x / advance) * box.width,
    y: ((y - top) / (top - bottom || 1)) * box.height,
  });
}

export function drawInBox(
  font: Font,
  codePoint: number,
  glyph: Glyph,
  box: Box,
): { bitmap: Bitmap; isClipped: boolean } {
  const fillsBox = isTile(codePoint) && glyph.advance > 0;
  const placement = (fillsBox ? placeTile : placeLetter)(font, glyph, box);
  const raster = rasterizeCoverage(movePoints(glyph.outline, placement), UNSCALED);
  const bitmap = blankBitmap(box);
  let isClipped = false;
  for (let row = 0; row < raster.height; row++) {
    for (let column = 0; column < raster.width; column++) {
      const intensity = raster.data[row * raster.width + column];
      const x = raster.left + column;
      const y = raster.top + row;
      if (x >= 0 && x < box.width && y >= 0 && y < box.height)
        bitmap.data[y * box.width + x] = intensity;
      // Tiles overshoot on purpose.
      else if (intensity >= FAINT_INTENSITY && !fillsBox) isClipped = true;
    }
  }
  return { bitmap, isClipped };
}
