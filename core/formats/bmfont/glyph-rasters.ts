// An atlas's glyphs: the boxes that are packed, and the texels that fill them.
import { UserError } from '../../errors';
import { glyphOnce } from '../../font/font';
import { inkExtent } from '../../font/measure';
import { PixelFont } from '../../font/pixel-font';
import { type PixelBox, type Raster, boxAround } from '../../raster/raster';
import { countOf } from '../../words';
import { cellGlyph, croppedGlyph } from '../shared/glyphs';
import type { WriteJob } from '../writer';
import { MAX_ATLAS_TEXELS } from './descriptor';
import type { AtlasKind } from './format';
import { drawGlyph, fieldMarginPx } from './pages';

export interface AtlasGlyph extends PixelBox {
  /** In font units. */
  readonly advance: number;
  readonly hasPicture: boolean;
  /** To be called once. */
  draw(): Raster;
}

const NO_BOX: PixelBox = { left: 0, top: 0, width: 0, height: 0 };
const GLYPHS_PER_REPORT = 64;

/**
 * In the job's order. A pixel glyph's box follows from its ink, so it is drawn only with its page
 * and never kept. Any other must be drawn to be measured. `reportDrawn` is told from 0 to 1.
 */
export function atlasGlyphs(
  { font, codePoints }: WriteJob,
  { kind, sizePx, rangePx }: { kind: AtlasKind; sizePx: number; rangePx: number },
  reportDrawn: (share: number) => void,
): AtlasGlyph[] {
  const pxPerUnit = sizePx / font.metrics.unitsPerEm;
  let drawnCount = 0;
  const countDrawn = (): void => {
    if (drawnCount++ % GLYPHS_PER_REPORT === 0) reportDrawn(drawnCount / codePoints.length);
  };
  const drawNow = (codePoint: number): AtlasGlyph => {
    countDrawn();
    const { outline = [], advance = 0, image } = glyphOnce(font, codePoint) ?? {};
    const raster = drawGlyph(kind, outline, pxPerUnit, rangePx);
    const { left, top, width, height } = raster;
    return { left, top, width, height, advance, hasPicture: !!image, draw: () => raster };
  };
  const drawLater = (pixelFont: PixelFont, codePoint: number): AtlasGlyph => {
    const { bitmap, left: x, top: y, advance } = cellGlyph(pixelFont, codePoint);
    const ink = inkExtent(bitmap);
    const { left, top, width, height } = ink
      ? boxAround(
          (ink.left + x) * pxPerUnit,
          (ink.top - y) * pxPerUnit,
          (ink.right + x) * pxPerUnit,
          (ink.bottom - y) * pxPerUnit,
          fieldMarginPx(rangePx),
        )
      : NO_BOX;
    const draw = (): Raster => {
      if (kind !== 'bitmap' || pxPerUnit !== 1) return drawNow(codePoint).draw();
      // A texel to a pixel: the ink is the coverage.
      countDrawn();
      return { left, top, ...croppedGlyph(pixelFont, codePoint).bitmap };
    };
    return { left, top, width, height, advance, hasPicture: false, draw };
  };

  let texelCount = 0;
  return codePoints.map((codePoint) => {
    const glyph = font instanceof PixelFont ? drawLater(font, codePoint) : drawNow(codePoint);
    texelCount += glyph.width * glyph.height;
    if (texelCount <= MAX_ATLAS_TEXELS) return glyph;
    throw new UserError(
      `At ${sizePx} px, ${countOf(codePoints.length, 'glyph')} need more than ${MAX_ATLAS_TEXELS / 1e6} megapixels. Choose a smaller size or fewer characters.`,
    );
  });
}
