import { type Bitmap, INK, blankBitmap } from '../bitmap';
import type { FontDocument } from '../document/document';
import type { FontInfo } from '../document/info';
import { tracePixels } from '../outline/trace-pixels';
import type { Font, FontMetrics, Glyph } from './font';

/** The glyphs that a document yields. It follows the document's edits. */
export class PixelFont implements Font {
  readonly #glyphs = new Map<number, Glyph>();
  #missingGlyph: Glyph | undefined;

  constructor(private readonly source: FontDocument) {
    source.subscribe(({ wholeFont, codePoints }) => {
      for (const codePoint of codePoints) this.#glyphs.delete(codePoint);
      if (!wholeFont) return;
      this.#glyphs.clear();
      this.#missingGlyph = undefined;
    });
  }

  get info(): FontInfo {
    return this.source.info;
  }

  get metrics(): FontMetrics {
    const { cellSize, baseline } = this.info;
    return {
      unitsPerEm: cellSize.height,
      ascent: baseline,
      descent: cellSize.height - baseline,
      lineGap: 0,
      maxAdvance: cellSize.width,
    };
  }

  get missingGlyph(): Glyph {
    return (this.#missingGlyph ??= this.#glyphOf(hollowBox(this.info)));
  }

  /** Ascending. */
  codePoints(): number[] {
    return this.source.cellCodePoints().filter((codePoint) => this.bitmap(codePoint));
  }

  /** The whole cell, as a view that later edits change. */
  bitmap(codePoint: number): Bitmap | undefined {
    return this.source.glyphBitmap(codePoint);
  }

  glyph(codePoint: number): Glyph | undefined {
    const cached = this.#glyphs.get(codePoint);
    if (cached) return cached;
    const bitmap = this.bitmap(codePoint);
    if (!bitmap) return undefined;
    const glyph = this.#glyphOf(bitmap);
    this.#glyphs.set(codePoint, glyph);
    return glyph;
  }

  /** Every glyph advances by its cell. */
  kerning(): number {
    return 0;
  }

  #glyphOf(bitmap: Bitmap): Glyph {
    return { advance: bitmap.width, outline: tracePixels(bitmap, this.info.baseline) };
  }
}

/** About as tall as a capital, and clear of the next cell where there is room. */
function hollowBox({ cellSize, baseline }: FontInfo): Bitmap {
  const box = blankBitmap(cellSize);
  const right = cellSize.width - (cellSize.width > 3 ? 2 : 1);
  const bottom = (baseline >= 3 ? baseline : cellSize.height) - 1;
  const top = Math.floor(bottom / 4);
  for (let y = top; y <= bottom; y++) {
    for (let x = 0; x <= right; x++) {
      if (y === top || y === bottom || x === 0 || x === right) box.data[y * box.width + x] = INK;
    }
  }
  return box;
}
