import type { WriteJob } from '../writer';
import type { GlyphKind } from './format';

const OUTLINE_SIZE_PX = 16;
const SPREAD_PX = 2;
/**
 * For a pixel font at its own size. With one texel to a pixel a field holds no more than the bitmap
 * does, and with two none lies at a pixel's centre, so thin strokes come out grey.
 */
const OWN_SIZE_TEXELS_PER_PIXEL = 3;
/** A field is drawn at any size, so its spacing keeps fractions of a texel. */
const FIELD_STEPS_PER_TEXEL = 64;

export interface Settings {
  readonly kind: GlyphKind;
  /** As asked for. A field is drawn at this size unless the program sets another. */
  readonly sizePx: number;
  /** The size that is stored. */
  readonly emTexels: number;
  /** Advances, kerning and line metrics are whole numbers of steps. */
  readonly stepsPerTexel: number;
  readonly paddingTexels: number;
  readonly spreadTexels: number;
}

export function settingsOf({ font, options }: WriteJob): Settings {
  const { unitsPerEm } = font.metrics;
  const kind = options.glyphs as GlyphKind;
  const sizePx = Number(options.size ?? (font.isPixelFont ? unitsPerEm : OUTLINE_SIZE_PX));
  if (kind !== 'sdf')
    return { kind, sizePx, emTexels: sizePx, stepsPerTexel: 1, paddingTexels: 0, spreadTexels: 0 };

  const stepsPerTexel = FIELD_STEPS_PER_TEXEL;
  const texelsPerPixel =
    sizePx > unitsPerEm ? Math.ceil(sizePx / unitsPerEm) : OWN_SIZE_TEXELS_PER_PIXEL;
  const emTexels = font.isPixelFont
    ? unitsPerEm * texelsPerPixel
    : Math.round(sizePx * stepsPerTexel) / stepsPerTexel;
  const spreadTexels = Number(options.spread ?? SPREAD_PX);
  // Enough for the field to reach 0 at the outermost texels' centres, so that no fade is cut off.
  const paddingTexels = Number(options.padding ?? Math.ceil(spreadTexels + 0.5));
  return { kind, sizePx, emTexels, stepsPerTexel, paddingTexels, spreadTexels };
}
