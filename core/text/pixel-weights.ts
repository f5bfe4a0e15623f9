// Weights for a pixel font, which is drawn in only one.
import { type Bitmap, BACKGROUND, INK } from '../bitmap';
import { emboldenPatch } from '../editing/transforms';
import {
  FONT_WEIGHTS,
  type Font,
  type FontMetrics,
  type FontStyle,
  type FontWeight,
  type Glyph,
} from '../font/font';
import type { PixelFont } from '../font/pixel-font';
import { type PixelStyle, pixelOutline } from '../font/pixel-styles';

/** Box drawing, blocks and braille, whose strokes must meet their neighbours' or stay apart. */
function isCellGraphic(codePoint: number): boolean {
  return (
    (codePoint >= 0x2500 && codePoint <= 0x259f) || (codePoint >= 0x2800 && codePoint <= 0x28ff)
  );
}

/** Keeps the column between two letters blank: a stem beside it grows to the left instead. */
function keepGap(bold: Bitmap, plain: Bitmap, gapX: number): void {
  if (gapX < 3 || gapX >= plain.width) return;
  for (let y = 0; y < plain.height; y++) {
    const was = plain.data.subarray(y * plain.width, (y + 1) * plain.width);
    const row = bold.data.subarray(y * bold.width, (y + 1) * bold.width);
    row.set(was.subarray(gapX), gapX);
    row[plain.width] = BACKGROUND;
    if (was[gapX - 1] === INK && row[gapX - 3] !== INK) row[gapX - 2] = INK;
    // A bar that curves into that stem keeps its length, or an o would turn square on one side.
    const meetsStem = [y - 1, y + 1].some(
      (near) => plain.data[near * plain.width + gapX - 1] === INK,
    );
    if (meetsStem && was[gapX - 2] === INK && was[gapX - 3] === INK) row[gapX - 1] = was[gapX - 1];
  }
}

/** Thickens strokes a pixel to the right. It follows the font's edits. */
class BoldPixelFont implements Font {
  readonly isPixelFont = true;
  readonly #glyphs = new WeakMap<Glyph, Glyph>();

  constructor(
    private readonly regular: PixelFont,
    private readonly pixelStyle: PixelStyle,
  ) {}

  get style(): FontStyle {
    return { ...this.regular.style, styleName: 'Bold', weight: FONT_WEIGHTS.bold };
  }

  get glyphCount(): number {
    return this.regular.glyphCount;
  }

  get metrics(): FontMetrics {
    const { metrics } = this.regular;
    return { ...metrics, maxAdvance: metrics.maxAdvance + 1 };
  }

  get missingGlyph(): Glyph {
    return this.regular.styled(this.pixelStyle).missingGlyph;
  }

  codePoints(): number[] {
    return this.regular.codePoints();
  }

  kerning(leftCodePoint: number, rightCodePoint: number): number {
    return this.regular.kerning(leftCodePoint, rightCodePoint);
  }

  glyph(codePoint: number): Glyph | undefined {
    const plain = this.regular.styled(this.pixelStyle).glyph(codePoint);
    const bitmap = this.regular.bitmap(codePoint);
    if (!plain || !bitmap || plain.outline.length === 0 || isCellGraphic(codePoint)) return plain;
    // A fixed pitch is kept, as on a terminal. Other glyphs widen, to keep their gap to the next.
    const widens = plain.advance > 0 && fixedPitch(this.regular) === undefined;
    const advance = plain.advance + Number(widens);
    const cached = this.#glyphs.get(plain);
    if (cached?.advance === advance) return cached;
    const thickened = emboldenPatch({ ...bitmap, x: 0, y: 0 });
    if (!widens) keepGap(thickened, bitmap, this.regular.origin + advance - 1);
    const outline = pixelOutline(thickened, this.regular.info, this.pixelStyle);
    const bold = { advance, outline };
    this.#glyphs.set(plain, bold);
    return bold;
  }
}

const boldFonts = new WeakMap<Font, Font>();

/** Always the same object. Light is the font itself: a stroke of one pixel cannot be thinned. */
export function pixelFontAtWeight(
  font: PixelFont,
  weight: FontWeight,
  pixelStyle: PixelStyle = 'square',
): Font {
  const regular = font.styled(pixelStyle);
  if (weight !== 'bold') return regular;
  const bold = boldFonts.get(regular) ?? new BoldPixelFont(font, pixelStyle);
  boldFonts.set(regular, bold);
  return bold;
}

const PITCH_PROBES = Array.from(' .1iIlmMW', (character) => character.charCodeAt(0));

/** The advance that narrow and wide letters share, if they do. */
export function fixedPitch(font: Pick<Font, 'glyph' | 'missingGlyph'>): number | undefined {
  const advances = PITCH_PROBES.flatMap((codePoint) => font.glyph(codePoint)?.advance ?? []);
  const pitch = advances.at(0) ?? font.missingGlyph.advance;
  return pitch > 0 && advances.every((advance) => advance === pitch) ? pitch : undefined;
}
