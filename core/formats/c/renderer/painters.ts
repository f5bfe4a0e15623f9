// One glyph to pixels. A font points to its painter, so a program links only the kinds it uses.
import type { GlyphKind } from '../format';

function signature(kind: GlyphKind): string {
  const start = `static inline void inkgrid_paint_${kind}_(`;
  return `${start}const inkgrid_target *target, const inkgrid_style *style,
${' '.repeat(start.length)}const inkgrid_glyph_ *glyph, int32_t x, int32_t y)`;
}

/** `alpha` is an expression in `texel`, the texel's number. */
function bitmapPainter(kind: GlyphKind, layout: string, alpha: string): string {
  return `
// ${layout}
${signature(kind)} {
  int32_t left = x / 256 + glyph->left, top = y + glyph->top;
  int32_t x_start = inkgrid_clamp_(left, 0, target->width);
  int32_t x_end = inkgrid_clamp_(left + glyph->width, 0, target->width);
  int32_t y_end = inkgrid_clamp_(top + glyph->height, 0, target->height);
  if (x_start >= x_end) return;
  for (y = top < 0 ? 0 : top; y < y_end; y++) {
    uint32_t texel = (uint32_t)((y - top) * glyph->width + x_start - left);
    for (x = x_start; x < x_end; x++, texel++) {
      uint8_t alpha = ${alpha};
      if (alpha) target->put_pixel(target->context, (int)x, (int)y, style->color, alpha);
    }
  }
}
`;
}

/** It samples as core/preview/composite.ts does, in fixed point. */
const SDF_PAINTER = `
// A place among the runs, which cross rows. It only moves forward, so a glyph takes linear time
// and no buffer. A run starts with its length less one. With the high bit set that many values
// follow, and otherwise one value to repeat.
typedef struct inkgrid_cursor_ {
  const uint8_t *value;
  uint8_t rest;   // Texels of this run after the present one.
  uint8_t stride; // 0 in a repeat, or else 1.
} inkgrid_cursor_;

static inline void inkgrid_skip_(inkgrid_cursor_ *cursor, int32_t count) {
  while (count > cursor->rest) {
    const uint8_t *run = cursor->value + cursor->rest * cursor->stride + 1;
    uint8_t start = INKGRID_READ_BYTE(run);
    count -= cursor->rest + 1;
    cursor->value = run + 1;
    cursor->rest = (uint8_t)(start & 0x7F);
    cursor->stride = (uint8_t)(start >> 7);
  }
  if (cursor->stride) cursor->value += (size_t)count;
  cursor->rest = (uint8_t)(cursor->rest - count);
}

// 4096 times the value that lies this many 4096ths of the way to the next texel.
static inline uint32_t inkgrid_blend_(const inkgrid_cursor_ *cursor, uint32_t share) {
  inkgrid_cursor_ next = *cursor;
  uint32_t here = INKGRID_READ_BYTE(cursor->value);
  if (share) inkgrid_skip_(&next, 1);
  return here * (4096 - share) + share * INKGRID_READ_BYTE(next.value);
}

// The first pixel whose centre is not before a texel's edge, given the origin in 256ths.
static inline int32_t inkgrid_pixel_at_(const inkgrid_style *style, int32_t origin, int32_t texel) {
  return inkgrid_divide_(origin + inkgrid_length_(style, texel * 64) + 127, 256);
}

// Where a pixel's centre lies, in 65536ths of a texel from the centre of the first texel.
static inline int32_t inkgrid_texel_at_(const inkgrid_style *style, int32_t origin, int32_t first,
                                        int32_t pixel) {
  int32_t times = (int32_t)style->font->em * 4;
  int32_t place = inkgrid_scale_(pixel * 256 + 128 - origin, times, inkgrid_size_(style));
  return place - first * 65536 - 32768;
}

${signature('sdf')} {
  int32_t width = glyph->width, left = glyph->left, top = glyph->top;
  int32_t x_start = inkgrid_clamp_(inkgrid_pixel_at_(style, x, left), 0, target->width);
  int32_t x_end = inkgrid_clamp_(inkgrid_pixel_at_(style, x, left + width), 0, target->width);
  int32_t y_start = inkgrid_clamp_(y + inkgrid_pixel_at_(style, 0, top), 0, target->height);
  int32_t y_end =
      inkgrid_clamp_(y + inkgrid_pixel_at_(style, 0, top + glyph->height), 0, target->height);
  if (x_start >= x_end) return;

  // Alpha rises over a ramp of values, here in 256ths. It never reaches below 0, where the
  // glyph's whole box would show.
  int32_t size = inkgrid_size_(style);
  int32_t edge = inkgrid_clamp_(style->mid_value, 1, 255) * 256 - 128;
  int32_t ramp = inkgrid_scale_(style->font->slope, style->smoothing, 16 * size);
  ramp = inkgrid_clamp_(ramp, 1, 2 * edge);
  int32_t foot = edge - ramp / 2;

  // A pixel is step + step_rest / size wide. Carrying the rest keeps large glyphs from drifting.
  int32_t step = (int32_t)style->font->em * 1024 / size;
  int32_t step_rest = (int32_t)style->font->em * 1024 % size;
  int32_t u_start = inkgrid_texel_at_(style, x, left, x_start);

  // As if at the end of a run before the first.
  inkgrid_cursor_ row_start;
  row_start.value = glyph->texels - 1;
  row_start.rest = row_start.stride = 0;
  inkgrid_skip_(&row_start, 1);
  for (int32_t row = 0, pixel_y = y_start; pixel_y < y_end; pixel_y++) {
    int32_t v = inkgrid_texel_at_(style, 0, top, pixel_y - y);
    v = inkgrid_clamp_(v, 0, (glyph->height - 1) * 65536);
    uint32_t down = (uint32_t)(v & 0xFFFF) >> 4;
    inkgrid_skip_(&row_start, ((v >> 16) - row) * width);
    row = v >> 16;
    inkgrid_cursor_ upper = row_start, lower = row_start;
    if (down) inkgrid_skip_(&lower, width);

    int32_t column = 0, place = u_start, carry = 0;
    for (int32_t pixel_x = x_start; pixel_x < x_end; pixel_x++) {
      int32_t u = inkgrid_clamp_(place, 0, (width - 1) * 65536);
      uint32_t across = (uint32_t)(u & 0xFFFF) >> 4;
      inkgrid_skip_(&upper, (u >> 16) - column);
      inkgrid_skip_(&lower, (u >> 16) - column);
      column = u >> 16;
      uint32_t value =
          inkgrid_blend_(&upper, across) * (4096 - down) + inkgrid_blend_(&lower, across) * down;
      int32_t rise = (int32_t)(value >> 16) - foot;
      int32_t alpha = rise <= 0 ? 0 : rise >= ramp ? 255 : (rise * 255 + ramp / 2) / ramp;
      if (alpha) {
        target->put_pixel(target->context, (int)pixel_x, (int)pixel_y, style->color,
                          (uint8_t)alpha);
      }
      place += step;
      if ((carry += step_rest) >= size) {
        carry -= size;
        place++;
      }
    }
  }
}
`;

export const PAINTERS: Readonly<Record<GlyphKind, string>> = {
  mono: bitmapPainter(
    'mono',
    'A bit a texel, high bit first, with no padding between rows.',
    '(INKGRID_READ_BYTE(glyph->texels + texel / 8) << (texel % 8)) & 0x80 ? 255 : 0',
  ),
  gray: bitmapPainter('gray', 'A byte a texel.', 'INKGRID_READ_BYTE(glyph->texels + texel)'),
  sdf: SDF_PAINTER,
};
