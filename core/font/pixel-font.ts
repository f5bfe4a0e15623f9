import type { Bitmap } from '../bitmap';
import type { FontDocument } from '../document/document';
import type { FontInfo } from '../document/info';

/** The glyphs that a document yields. It follows the document's edits. */
export class PixelFont {
  constructor(private readonly source: FontDocument) {}

  get info(): FontInfo {
    return this.source.info;
  }

  /** Ascending. */
  codePoints(): number[] {
    return this.source.cellCodePoints().filter((codePoint) => this.bitmap(codePoint));
  }

  /** The whole cell, as a view that later edits change. */
  bitmap(codePoint: number): Bitmap | undefined {
    return this.source.glyphBitmap(codePoint);
  }
}
