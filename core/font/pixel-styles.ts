import type { Bitmap } from '../bitmap';
import type { FontInfo } from '../document/info';
import { movePoints } from '../outline/clean';
import { dotPixels } from '../outline/dot-pixels';
import type { Outline } from '../outline/outline';
import { smoothPixels } from '../outline/smooth-pixels';
import { tracePixels } from '../outline/trace-pixels';
import type { Font, FontMetrics, FontStyle, Glyph } from './font';
import type { PixelFont } from './pixel-font';

export const PIXEL_STYLES = ['square', 'smooth', 'dots'] as const;
export type PixelStyle = (typeof PIXEL_STYLES)[number];

const TRACERS: Record<PixelStyle, (bitmap: Bitmap, baseline: number) => Outline> = {
  square: tracePixels,
  smooth: smoothPixels,
  dots: dotPixels,
};

export function pixelOutline(
  bitmap: Bitmap,
  { baseline, origin }: FontInfo,
  style: PixelStyle,
): Outline {
  const outline = TRACERS[style](bitmap, baseline);
  return origin === 0 ? outline : movePoints(outline, ({ x, y }) => ({ x: x - origin, y }));
}

/** Shades and quadrants are patterns that tile, and their corner contacts are no diagonals. */
function isBlockElement(codePoint: number): boolean {
  return codePoint >= 0x2580 && codePoint <= 0x259f;
}

/** What `PixelFont.styled` returns. */
export class StyledPixelFont implements Font {
  readonly isPixelFont = true;
  /** By the square glyph, which an edit replaces. */
  readonly #glyphs = new WeakMap<Glyph, Glyph>();

  constructor(
    private readonly font: PixelFont,
    private readonly pixelStyle: PixelStyle,
  ) {}

  get style(): FontStyle {
    return this.font.style;
  }

  get metrics(): FontMetrics {
    return this.font.metrics;
  }

  get glyphCount(): number {
    return this.font.glyphCount;
  }

  get missingGlyph(): Glyph {
    const square = this.font.missingGlyph;
    return this.#glyphs.get(square) ?? this.#restyle(square, this.font.missingBitmap);
  }

  codePoints(): number[] {
    return this.font.codePoints();
  }

  glyph(codePoint: number): Glyph | undefined {
    const square = this.font.glyph(codePoint);
    if (!square || this.#staysSquare(codePoint)) return square;
    const cached = this.#glyphs.get(square);
    if (cached) return cached;
    const bitmap = this.font.bitmap(codePoint);
    return bitmap && this.#restyle(square, bitmap);
  }

  transientGlyph(codePoint: number): Glyph | undefined {
    const { font } = this;
    const bitmap = font.bitmap(codePoint);
    if (!bitmap || this.#staysSquare(codePoint)) return font.transientGlyph(codePoint);
    const outline = pixelOutline(bitmap, font.info, this.pixelStyle);
    return { advance: font.advance(codePoint), outline };
  }

  kerning(leftCodePoint: number, rightCodePoint: number): number {
    return this.font.kerning(leftCodePoint, rightCodePoint);
  }

  #staysSquare(codePoint: number): boolean {
    return this.pixelStyle === 'smooth' && isBlockElement(codePoint);
  }

  #restyle(square: Glyph, bitmap: Bitmap): Glyph {
    const glyph = { ...square, outline: pixelOutline(bitmap, this.font.info, this.pixelStyle) };
    this.#glyphs.set(square, glyph);
    return glyph;
  }
}
