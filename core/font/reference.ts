import type { Bounds, Font, Glyph } from './font';
import { glyphBounds } from './glyph-metrics';

/** The lines of a reference font that are stretched onto those of the font being drawn. */
export interface ReferenceFrame {
  /** The sides of its H. */
  readonly left: number;
  readonly right: number;
  readonly capHeight: number;
  readonly xHeight: number;
  readonly ascender: number;
  /** Positive below the baseline. */
  readonly descender: number;
}

export interface ReferenceGlyph {
  readonly frame: ReferenceFrame;
  /** SVG path data in font units, y up. */
  readonly path: string;
  /** For a glyph that is only a picture. */
  readonly png: { readonly bytes: Uint8Array; readonly bounds: Bounds } | null;
}

/** For fonts without Latin letters, as shares of the em and of the cap height. */
const USUAL_CAP_HEIGHT = 0.7;
const USUAL_X_HEIGHT = 0.75;
const USUAL_DESCENDER = 0.3;

export function referenceGlyph(font: Font, codePoint: number): ReferenceGlyph | null {
  const glyph = font.glyph(codePoint);
  const bounds = glyph && glyphBounds(glyph);
  if (!glyph || !bounds) return null;
  const [capital, x, l, p] = [...'Hxlp'].map((letter) => {
    const model = font.glyph(letter.charCodeAt(0));
    const box = model && glyphBounds(model);
    return box && box.yMax > 0 ? { ...box, advance: model.advance } : undefined;
  });
  // A proportional font's W would not fit the cell at the scale of its H.
  const isWide = !capital || (glyph.advance > capital.advance && bounds.xMax > capital.xMax);
  const { xMin: left, xMax: right } = isWide ? bounds : capital;
  const capHeight =
    capital?.yMax ?? Math.max(font.metrics.unitsPerEm * USUAL_CAP_HEIGHT, bounds.yMax);
  const { image, outline } = glyph;
  return {
    frame: {
      left,
      right,
      capHeight,
      xHeight: x?.yMax ?? capHeight * USUAL_X_HEIGHT,
      ascender: l?.yMax ?? capHeight,
      descender: p && p.yMin < 0 ? -p.yMin : capHeight * USUAL_DESCENDER,
    },
    path: pathData(glyph),
    png: outline.length === 0 && image?.format === 'png' ? { bytes: image.bytes, bounds } : null,
  };
}

function pathData({ outline }: Glyph): string {
  const commands = outline.flatMap((contour) => [
    `M${contour[0][0].x} ${contour[0][0].y}`,
    ...contour.map(
      ([, ...points]) => 'LQC'[points.length - 1] + points.map(({ x, y }) => `${x} ${y}`).join(' '),
    ),
    'Z',
  ]);
  return commands.join('');
}
