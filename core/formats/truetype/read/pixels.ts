// One glyph's pixels, from a bitmap strike or from its outline.
import { outlineBounds } from '../../../font/glyph-metrics';
import { MAX_CELL_SIDE_PX } from '../../../limits';
import type { Outline } from '../../../outline/outline';
import { rasterizeCoverage } from '../../../raster/coverage';
import { clamp } from '../../../raster/raster';
import type { SourceGlyph } from '../../reader';
import { cropToInk } from '../../shared/glyphs';
import { type Face, advanceOf, hasOutlines, tableBytes, transientGlyphOf } from './face';
import { glyfReader } from './glyf';
import { outlineOfPath } from './path-outline';
import { isRectilinear } from './pixel-grid';
import type { Sizing } from './size';
import { listStrikes, strikeGlyph } from './strikes';
import { thresholded, thresholdedKeepingStems } from '../../shared/threshold';

/** Far more than a cell can hold. Only damage makes a glyph so large. */
const MAX_SIDE_PX = 8 * MAX_CELL_SIDE_PX;
/** Rounded units leave a pixel nearly empty or nearly full. */
const [NEARLY_EMPTY, NEARLY_FULL] = [64, 191];

export interface ReadGlyph extends SourceGlyph {
  /** In a pixel font, a glyph that does not keep to the grid. */
  readonly isOffGrid?: boolean;
}

/** Throws if the glyph is damaged. */
export function outlineOf(face: Face, glyphId: number): Outline {
  if (glyphId >= face.numGlyphs) throw new RangeError('There is no such glyph.');
  if (!hasOutlines(face)) return [];
  return outlineOfPath(transientGlyphOf(face, glyphId).path.commands);
}

/** The reader throws if a glyph is damaged, and gives nothing if it is drawn only at other sizes. */
export function pixelReader(
  face: Face,
  { unitsPerPx, grid, strike }: Sizing,
  threshold: number,
): (glyphId: number) => ReadGlyph | undefined {
  const level = clamp(Math.ceil(threshold * 255), 1, 255);
  const [index, data] = ['EBLC', 'EBDT'].map((tag) => tableBytes(face, tag));
  const readGlyf = glyfReader(face);
  const hasInkAtAnySize = (glyphId: number): boolean =>
    !!index &&
    !!data &&
    listStrikes(index).some((each) => {
      const stored = strikeGlyph(index, data, each, glyphId);
      return stored && 'coverage' in stored && stored.coverage.data.some(Boolean);
    });
  return (glyphId) => {
    const stored = strike && index && data && strikeGlyph(index, data, strike, glyphId);
    if (stored && 'coverage' in stored) {
      const { coverage, leftPx: left, topPx: top, advancePx: advance } = stored;
      return cropToInk({ bitmap: thresholded(coverage, level), left, top, advance });
    }
    const outline = readGlyf?.(glyphId)?.outline ?? outlineOf(face, glyphId);
    if (outline.length === 0 && hasInkAtAnySize(glyphId)) return undefined;
    const { xMin = 0, yMin = 0, xMax = 0, yMax = 0 } = outlineBounds(outline) ?? {};
    if (Math.max(xMax - xMin, yMax - yMin) > MAX_SIDE_PX * unitsPerPx) {
      throw new RangeError('The glyph is too large.');
    }
    const isSnapped = grid && isRectilinear(outline);
    /** Moves the grid, and then this glyph's own first edge, onto whole pixels. */
    const shiftPx = (edge: number, offsetPx = 0): number =>
      isSnapped ? Math.round(edge / unitsPerPx - offsetPx) - edge / unitsPerPx : -offsetPx;
    const raster = rasterizeCoverage(outline, {
      pxPerUnit: 1 / unitsPerPx,
      originXPx: shiftPx(xMin, grid?.offsetXPx),
      originYPx: -shiftPx(yMin, grid?.offsetYPx),
    });
    const isSharp =
      isSnapped && raster.data.every((value) => value < NEARLY_EMPTY || value > NEARLY_FULL);
    const glyph = cropToInk({
      bitmap: isSharp ? thresholded(raster, 128) : thresholdedKeepingStems(raster, level),
      left: raster.left,
      top: 0 - raster.top,
      advance: Math.round(advanceOf(face, glyphId) / unitsPerPx),
    });
    return grid && !isSharp ? { ...glyph, isOffGrid: true } : glyph;
  };
}
