import type { Decoration, Font, FontMetrics, Glyph } from '../font/font';

const CODE_SPACE = 0x110000;

/** Reads a font for one layout and remembers the answers, so a cache can tell if they still hold. */
export class FontReader {
  readonly metrics: FontMetrics;
  readonly missingGlyph: Glyph;
  readonly #glyphs = new Map<number, Glyph | undefined>();
  readonly #kerning = new Map<number, number>();
  readonly #strokes = new Set<'underline' | 'strikethrough'>();
  readonly #placedByInk = new Set<Glyph>();

  constructor(readonly font: Font) {
    this.metrics = font.metrics;
    this.missingGlyph = font.missingGlyph;
  }

  glyph(codePoint: number): Glyph | undefined {
    if (!this.#glyphs.has(codePoint)) this.#glyphs.set(codePoint, this.font.glyph(codePoint));
    return this.#glyphs.get(codePoint);
  }

  kerning(left: number, right: number): number {
    const key = left * CODE_SPACE + right;
    let amount = this.#kerning.get(key);
    if (amount === undefined) this.#kerning.set(key, (amount = this.font.kerning(left, right)));
    return amount;
  }

  stroke(kind: 'underline' | 'strikethrough'): Decoration {
    this.#strokes.add(kind);
    return this.metrics[kind];
  }

  /** Notes that a position follows from this glyph's drawing, and not just from its advance. */
  dependOnInk(glyph: Glyph): void {
    this.#placedByInk.add(glyph);
  }

  /** What edits since the last call mean for the layout. After `moved`, the reader is spent. */
  catchUp(): 'same' | 'redrawn' | 'moved' {
    const { metrics, missingGlyph } = this.font;
    const keys = ['unitsPerEm', 'ascent', 'descent', 'lineGap'] as const;
    if (missingGlyph !== this.missingGlyph) return 'moved';
    if (keys.some((key) => metrics[key] !== this.metrics[key])) return 'moved';
    for (const kind of this.#strokes) {
      const { top, thickness } = this.metrics[kind];
      if (metrics[kind].top !== top || metrics[kind].thickness !== thickness) return 'moved';
    }
    for (const [key, amount] of this.#kerning) {
      const right = key % CODE_SPACE;
      if (this.font.kerning((key - right) / CODE_SPACE, right) !== amount) return 'moved';
    }
    let isRedrawn = false;
    for (const [codePoint, before] of this.#glyphs) {
      const now = this.font.glyph(codePoint);
      if (now === before) continue;
      if (!before || now?.advance !== before.advance) return 'moved';
      if (this.#placedByInk.has(before)) return 'moved';
      this.#glyphs.set(codePoint, now);
      isRedrawn = true;
    }
    return isRedrawn ? 'redrawn' : 'same';
  }
}
