// A pixel font as TrueType, for peers that read only font files.
import { Font as TrueTypeFont } from 'fonteditor-core';
import type { PixelFont } from '../../core/font/pixel-font';

const UNITS_PER_PIXEL = 64;

export function pixelFontToTtf(font: PixelFont, codePoints: readonly number[]): Uint8Array {
  const file = TrueTypeFont.create();
  const tables = file.get();
  tables.head.unitsPerEm = font.metrics.unitsPerEm * UNITS_PER_PIXEL;
  tables.hhea.ascent = font.metrics.ascent * UNITS_PER_PIXEL;
  tables.hhea.descent = -font.metrics.descent * UNITS_PER_PIXEL;
  for (const codePoint of codePoints) {
    const { outline, advance } = font.glyph(codePoint) ?? font.missingGlyph;
    const contours = outline.map((contour) =>
      contour.map(([{ x, y }]) => ({
        x: x * UNITS_PER_PIXEL,
        y: y * UNITS_PER_PIXEL,
        onCurve: true,
      })),
    );
    const xs = contours.flat().map(({ x }) => x);
    const ys = contours.flat().map(({ y }) => y);
    tables.glyf.push({
      name: `u${codePoint.toString(16)}`,
      unicode: [codePoint],
      contours,
      advanceWidth: advance * UNITS_PER_PIXEL,
      leftSideBearing: Math.min(...xs),
      xMin: Math.min(...xs),
      yMin: Math.min(...ys),
      xMax: Math.max(...xs),
      yMax: Math.max(...ys),
    });
  }
  return new Uint8Array(file.write({ type: 'ttf', toBuffer: true }));
}
