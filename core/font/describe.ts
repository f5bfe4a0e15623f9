// What `inkgrid info` reports. Absent values are null, so that they survive JSON.
import { UNICODE_BLOCKS, type UnicodeBlock, isAssigned, isControl } from '../unicode/blocks';
import type { Bounds, Font, FontMetrics, FontStyle, Glyph } from './font';
import { glyphBounds, horizontalBearings, verticalMetrics } from './glyph-metrics';

export interface CoveredBlock extends UnicodeBlock {
  /** Assigned and not controls. `coveredCount` is of these. */
  readonly characterCount: number;
  readonly coveredCount: number;
}

export interface FontDescription extends FontStyle {
  readonly isPixelFont: boolean;
  readonly glyphCount: number;
  readonly codePointCount: number;
  readonly metrics: Omit<FontMetrics, 'xHeight' | 'capHeight'> &
    Record<'xHeight' | 'capHeight', number | null>;
  readonly blocks: readonly CoveredBlock[];
}

export interface GlyphDescription {
  readonly unitsPerEm: number;
  readonly advance: number;
  readonly bearings: ReturnType<typeof horizontalBearings>;
  readonly bounds: Bounds | null;
  readonly vertical: ReturnType<typeof verticalMetrics>;
  readonly contourCount: number;
  readonly image: {
    format: string;
    byteLength: number;
    widthPx?: number;
    heightPx?: number;
  } | null;
}

export function describeFont(font: Font): FontDescription {
  const { style, metrics, isPixelFont, glyphCount } = font;
  const codePoints = font.codePoints();
  return {
    ...style,
    isPixelFont,
    glyphCount,
    codePointCount: codePoints.length,
    metrics: { ...metrics, xHeight: metrics.xHeight ?? null, capHeight: metrics.capHeight ?? null },
    blocks: coveredBlocks(codePoints),
  };
}

export function describeGlyph(glyph: Glyph, metrics: FontMetrics): GlyphDescription {
  const { advance, outline, image } = glyph;
  const size = image?.format === 'png' && { widthPx: image.widthPx, heightPx: image.heightPx };
  return {
    unitsPerEm: metrics.unitsPerEm,
    advance,
    bearings: horizontalBearings(glyph),
    bounds: glyphBounds(glyph) ?? null,
    vertical: verticalMetrics(glyph, metrics),
    contourCount: outline.length,
    image: image ? { format: image.format, byteLength: image.bytes.length, ...size } : null,
  };
}

function isCharacter(codePoint: number): boolean {
  return isAssigned(codePoint) && !isControl(codePoint);
}

function coveredBlocks(codePoints: readonly number[]): CoveredBlock[] {
  const covered = codePoints.filter(isCharacter);
  return UNICODE_BLOCKS.flatMap((block) => {
    const coveredCount = covered.filter((each) => each >= block.first && each <= block.last).length;
    if (coveredCount === 0) return [];
    let characterCount = 0;
    for (let each = block.first; each <= block.last; each++)
      if (isCharacter(each)) characterCount++;
    return { ...block, characterCount, coveredCount };
  });
}
