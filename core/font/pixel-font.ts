import { type Bitmap, INK, blankBitmap, sameSize } from '../bitmap';
import type { FontData, FontDocument } from '../document/document';
import type { FontInfo } from '../document/info';
import { type KerningPair, cellAdvance, kerningPairs } from '../document/spacing';
import { codePointsOfChangedSheets } from './changed-sheets';
import type { Font, FontMetrics, FontStyle, Glyph } from './font';
import { capHeightOf, xHeightOf } from './measure';
import { type PixelStyle, StyledPixelFont, pixelOutline } from './pixel-styles';

/** The glyphs that a document yields. It follows the document's edits. */
export class PixelFont implements Font {
  readonly isPixelFont = true;
  #metrics: FontMetrics | undefined;
  readonly #glyphs = new Map<number, Glyph>();
  readonly #styled: Partial<Record<PixelStyle, Font>> = {};
  #missingGlyph: Glyph | undefined;
  /** Only grows between whole-font changes, so that an edit never has to look at every advance. */
  #maxAdvance: number | undefined;

  constructor(private readonly source: FontDocument) {
    let { info, sheets } = source;
    source.subscribe(({ wholeFont, codePoints }) => {
      this.#metrics = undefined;
      for (const codePoint of codePoints) {
        this.#glyphs.delete(codePoint);
        this.#maxAdvance &&= Math.max(this.#maxAdvance, source.advance(codePoint));
      }
      if (!wholeFont) return;
      this.#maxAdvance = undefined;
      // A glyph that stays keeps its rasters, so a new name or one more row redraws no preview.
      if (haveSameFrame(info, source.info)) {
        for (const codePoint of codePointsOfChangedSheets(sheets, source.sheets))
          this.#glyphs.delete(codePoint);
      } else {
        this.#glyphs.clear();
        this.#missingGlyph = undefined;
      }
      ({ info, sheets } = source);
    });
  }

  get info(): FontInfo {
    return this.source.info;
  }

  /** Plain data from which another thread can make the same font. */
  get recipe(): { readonly data: FontData } {
    return { data: this.source.toData() };
  }

  get style(): FontStyle {
    const familyName = this.info.name;
    return { familyName, styleName: 'Regular', weight: 400, widthClass: 5, isItalic: false };
  }

  get metrics(): FontMetrics {
    return (this.#metrics ??= this.#measure());
  }

  get glyphCount(): number {
    return this.codePoints().length;
  }

  /** How many of a bitmap's columns lie left of the glyph's origin. */
  get origin(): number {
    return this.info.origin;
  }

  /** As set in the font's info, or else the height of its x, if it has one. */
  get xHeight(): number | undefined {
    return xHeightOf(this.source);
  }

  /** As set in the font's info, or else the height of its H, if it has one. */
  get capHeight(): number | undefined {
    return capHeightOf(this.source);
  }

  get missingGlyph(): Glyph {
    return (this.#missingGlyph ??= this.#glyphOf(this.missingBitmap, cellAdvance(this.info)));
  }

  get missingBitmap(): Bitmap {
    return hollowBox(this.info);
  }

  /** A view with other outlines, which follows edits too. The same object each time. */
  styled(style: PixelStyle): Font {
    if (style === 'square') return this;
    return (this.#styled[style] ??= new StyledPixelFont(this, style));
  }

  /** Ascending. */
  codePoints(): number[] {
    return this.source.cellCodePoints().filter((codePoint) => this.bitmap(codePoint));
  }

  /** With those of skipped cells, which saves looking at every cell. */
  cellCodePoints(): number[] {
    return this.source.cellCodePoints();
  }

  /** The whole cell, as a view that later edits change. */
  bitmap(codePoint: number): Bitmap | undefined {
    return this.source.glyphBitmap(codePoint);
  }

  glyph(codePoint: number): Glyph | undefined {
    const cached = this.#glyphs.get(codePoint);
    if (cached) return cached;
    const glyph = this.transientGlyph(codePoint);
    if (glyph) this.#glyphs.set(codePoint, glyph);
    return glyph;
  }

  transientGlyph(codePoint: number): Glyph | undefined {
    const bitmap = this.bitmap(codePoint);
    return bitmap && this.#glyphOf(bitmap, this.advance(codePoint));
  }

  advance(codePoint: number): number {
    return this.source.advance(codePoint);
  }

  kerning(leftCodePoint: number, rightCodePoint: number): number {
    return this.source.kerning(leftCodePoint, rightCodePoint);
  }

  /** The glyphs that do not advance by the cell's width, ascending. */
  respacedCodePoints(): number[] {
    const { width } = this.info.cellSize;
    const candidates =
      this.origin > 0
        ? this.source.cellCodePoints()
        : Object.keys(this.source.spacing.advances).map(Number);
    return candidates.filter((each) => this.advance(each) !== width && this.bitmap(each));
  }

  /** The pairs of which the font, and `among` if given, has both glyphs. By left and then right. */
  kerningPairs(among?: readonly number[]): KerningPair[] {
    const pairs = kerningPairs(this.source.spacing);
    if (pairs.length === 0) return pairs;
    const chosen = among && new Set(among);
    const has = (codePoint: number): boolean =>
      (chosen?.has(codePoint) ?? true) && !!this.bitmap(codePoint);
    return pairs.filter(({ left, right }) => has(left) && has(right));
  }

  #measure(): FontMetrics {
    const { cellSize, baseline } = this.info;
    const { xHeight, capHeight } = this;
    this.#maxAdvance ??= Object.values(this.source.spacing.advances).reduce(
      (widest, advance) => Math.max(widest, advance),
      cellSize.width,
    );
    const descent = cellSize.height - baseline;
    const thickness = Math.max(1, Math.floor(cellSize.height / 16));
    // A row clear of the letters where the cell has room, and never outside the cell.
    const underlineTop = Math.max(-thickness, thickness - descent);
    const strikethroughTop = Math.ceil(((xHeight ?? baseline / 2) + thickness) / 2);
    return {
      unitsPerEm: cellSize.height,
      ascent: baseline,
      descent,
      lineGap: 0,
      maxAdvance: this.#maxAdvance,
      xHeight,
      capHeight,
      underline: { top: underlineTop, thickness },
      strikethrough: { top: strikethroughTop, thickness },
    };
  }

  #glyphOf(bitmap: Bitmap, advance: number): Glyph {
    return { advance, outline: pixelOutline(bitmap, this.info, 'square') };
  }
}

function haveSameFrame(a: FontInfo, b: FontInfo): boolean {
  return sameSize(a.cellSize, b.cellSize) && a.baseline === b.baseline && a.origin === b.origin;
}

/** About as tall as a capital, and clear of the next cell where there is room. */
function hollowBox({ cellSize, baseline, origin }: FontInfo): Bitmap {
  const box = blankBitmap(cellSize);
  const right = cellSize.width - (cellSize.width - origin > 3 ? 2 : 1);
  const bottom = (baseline >= 3 ? baseline : cellSize.height) - 1;
  const top = Math.floor(bottom / 4);
  for (let y = top; y <= bottom; y++) {
    for (let x = origin; x <= right; x++) {
      if (y === top || y === bottom || x === origin || x === right)
        box.data[y * box.width + x] = INK;
    }
  }
  return box;
}
