// Draws a face's glyphs as distance fields, 256 code points to a file.
import { type Font, type Glyph, glyphOnce } from '../../font/font';
import { MAP_SDF, rasterizeSdf } from '../../raster/sdf';
import { type MapGlyph, encodeRange } from './range-file';

const EM_PX = 24;
const RANGE_LENGTH = 256;
const BMP_RANGE_COUNT = 256;

/** A font that gives a transient glyph faster if its contours may wind either way. */
export interface ReadsUnoriented {
  unorientedGlyph(codePoint: number): Glyph | undefined;
}

export interface GlyphRange {
  /** Such as "0-255". */
  readonly name: string;
  readonly codePoints: readonly number[];
}

export interface DrawnRange {
  readonly bytes: Uint8Array;
  /** The glyphs that are only a picture, and so are blank. */
  readonly pictures: readonly number[];
}

/** All of the BMP's, since a missing file is an error in MapLibre, and higher ones in use. */
export function rangesOf(ascendingCodePoints: readonly number[]): GlyphRange[] {
  const byIndex = new Map<number, number[]>();
  for (let index = 0; index < BMP_RANGE_COUNT; index++) byIndex.set(index, []);
  for (const codePoint of ascendingCodePoints) {
    const index = Math.floor(codePoint / RANGE_LENGTH);
    if (!byIndex.has(index)) byIndex.set(index, []);
    byIndex.get(index)?.push(codePoint);
  }
  return [...byIndex].map(([index, codePoints]) => ({
    name: `${index * RANGE_LENGTH}-${(index + 1) * RANGE_LENGTH - 1}`,
    codePoints,
  }));
}

/** A range's bitmaps live only until it is encoded, and a buffer for each costs more than its use. */
let bitmaps = new Uint8Array(0);
let usedLength = 0;

function allocateBitmap(length: number): Uint8Array {
  if (usedLength + length > bitmaps.length) {
    bitmaps = new Uint8Array(2 * (bitmaps.length + length));
    usedLength = 0;
  }
  return bitmaps.subarray(usedLength, (usedLength += length));
}

function drawGlyph(font: Font, id: number, glyph: Glyph): MapGlyph {
  const pxPerUnit = EM_PX / font.metrics.unitsPerEm;
  const exactAdvancePx = Math.max(0, glyph.advance * pxPerUnit);
  const advance = Math.round(exactAdvancePx);
  // Both bearings share the advance's rounding. A pixel font's glyphs stay on one grid instead.
  const originXPx = font.isPixelFont ? 0 : (advance - exactAdvancePx) / 2;
  const field = rasterizeSdf(
    glyph.outline,
    { pxPerUnit, originXPx, originYPx: 0 },
    MAP_SDF,
    allocateBitmap,
  );
  if (field.data.length === 0) return { id, width: 0, height: 0, left: 0, top: 0, advance };
  const { bufferPx } = MAP_SDF;
  const inkTopPx = -(field.top + bufferPx);
  return {
    id,
    bitmap: field.data,
    width: field.width - 2 * bufferPx,
    height: field.height - 2 * bufferPx,
    left: field.left + bufferPx,
    top: inkTopPx - EM_PX,
    advance,
  };
}

/** Each glyph comes from the first of the fonts that has it. */
export function renderRange(
  stackName: string,
  fonts: readonly (Font & Partial<ReadsUnoriented>)[],
  range: GlyphRange,
): DrawnRange {
  const pictures: number[] = [];
  const glyphs: MapGlyph[] = [];
  usedLength = 0;
  for (const codePoint of range.codePoints) {
    for (const font of fonts) {
      const glyph = font.unorientedGlyph?.(codePoint) ?? glyphOnce(font, codePoint);
      if (!glyph) continue;
      if (glyph.image && glyph.outline.length === 0) pictures.push(codePoint);
      glyphs.push(drawGlyph(font, codePoint, glyph));
      break;
    }
  }
  return { bytes: encodeRange({ name: stackName, range: range.name, glyphs }), pictures };
}
