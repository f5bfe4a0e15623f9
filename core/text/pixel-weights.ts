// Weights for a pixel font, which is drawn in only one.
import { emboldenPatch } from '../editing/transforms';
import type { Font, FontMetrics, Glyph } from '../font/font';
import { PixelFont } from '../font/pixel-font';
import { tracePixels } from '../outline/trace-pixels';
import type { FontWeight } from './types';

/** Box drawing, blocks and braille, whose strokes must meet their neighbours' or stay apart. */
function isCellGraphic(codePoint: number): boolean {
  return (
    (codePoint >= 0x2500 && codePoint <= 0x259f) || (codePoint >= 0x2800 && codePoint <= 0x28ff)
  );
}

/** Thickens strokes a pixel to the right. It follows the font's edits. */
class BoldPixelFont implements Font {
  readonly #glyphs = new WeakMap<Glyph, Glyph>();

  constructor(readonly regular: PixelFont) {}

  get metrics(): FontMetrics {
    const { metrics } = this.regular;
    return { ...metrics, maxAdvance: metrics.maxAdvance + 1 };
  }

  get missingGlyph(): Glyph {
    return this.regular.missingGlyph;
  }

  codePoints(): number[] {
    return this.regular.codePoints();
  }

  kerning(leftCodePoint: number, rightCodePoint: number): number {
    return this.regular.kerning(leftCodePoint, rightCodePoint);
  }

  glyph(codePoint: number): Glyph | undefined {
    const plain = this.regular.glyph(codePoint);
    const bitmap = this.regular.bitmap(codePoint);
    if (!plain || !bitmap || plain.outline.length === 0 || isCellGraphic(codePoint)) return plain;
    // A fixed pitch is kept, as on a terminal. Other glyphs widen, to keep their gap to the next.
    const widens = plain.advance > 0 && fixedPitch(this.regular) === undefined;
    const advance = plain.advance + Number(widens);
    const cached = this.#glyphs.get(plain);
    if (cached?.advance === advance) return cached;
    const { baseline, origin } = this.regular.info;
    const outline = tracePixels(emboldenPatch({ ...bitmap, x: 0, y: 0 }), baseline).map((contour) =>
      contour.map(
        ([from, to]) =>
          [
            { x: from.x - origin, y: from.y },
            { x: to.x - origin, y: to.y },
          ] as const,
      ),
    );
    const bold = { advance, outline };
    this.#glyphs.set(plain, bold);
    return bold;
  }
}

const boldFonts = new WeakMap<PixelFont, Font>();

/** Always the same object. Light is the font itself: a stroke of one pixel cannot be thinned. */
export function pixelFontAtWeight(font: PixelFont, weight: FontWeight): Font {
  if (weight !== 'bold') return font;
  const bold = boldFonts.get(font) ?? new BoldPixelFont(font);
  boldFonts.set(font, bold);
  return bold;
}

/** Whether the font's unit is a pixel of its own. */
export function isPixelFont(font: Font): boolean {
  return font instanceof PixelFont || font instanceof BoldPixelFont;
}

const PITCH_PROBES = Array.from(' .1iIlmMW', (character) => character.charCodeAt(0));

/** The advance that narrow and wide letters share, if they do. */
export function fixedPitch(font: Pick<Font, 'glyph' | 'missingGlyph'>): number | undefined {
  const advances = PITCH_PROBES.flatMap((codePoint) => font.glyph(codePoint)?.advance ?? []);
  const pitch = advances.at(0) ?? font.missingGlyph.advance;
  return pitch > 0 && advances.every((advance) => advance === pitch) ? pitch : undefined;
}
