/** From text to placed glyphs. Every sum is cast to 32 bits, as an int may have 16. */
export const LAYOUT = `
// The rest is private: the font's fields, and every name that ends in an underscore.

// Positions in 256ths of a pixel stop here, far off any screen, so that no text overflows them.
#define INKGRID_FAR_ INT32_C(0x10000000)

typedef struct inkgrid_glyph_ {
  const uint8_t *texels;
  int32_t advance;                  // In steps.
  int32_t left, top, width, height; // In texels from the origin, with y down.
} inkgrid_glyph_;

// A step is a pixel, or in an SDF font a 64th of a texel.
struct inkgrid_font {
  // Puts the origin at x 256ths of a pixel and y pixels.
  void (*paint)(const inkgrid_target *target, const inkgrid_style *style,
                const inkgrid_glyph_ *glyph, int32_t x, int32_t y);
  const uint8_t *glyphs;  // Each is five numbers and its texels. The missing glyph is first.
  const uint8_t *index;   // Sorted rows of code point and offset into the glyphs.
  const uint8_t *kerning; // Sorted rows of two code points and steps above least_kerning.
  uint32_t glyph_count, pair_count;
  int32_t least_kerning, ascent, descent; // In steps. The descent includes the line gap.
  int32_t slope; // 256 times the change in an SDF's value over an em.
  uint16_t em;   // In steps, or 0 if the font has one size.
  uint16_t size;
  uint8_t code_bytes, offset_bytes, amount_bytes;
};

static inline int32_t inkgrid_clamp_(int32_t value, int32_t least, int32_t most) {
  return value < least ? least : value > most ? most : value;
}

// Rounds down, whatever the sign.
static inline int32_t inkgrid_divide_(int32_t value, int32_t by) {
  return value / by - (value % by < 0);
}

// value * times / by, to the nearest, without 64 bits. times * by must fit in 32.
static inline int32_t inkgrid_scale_(int32_t value, int32_t times, int32_t by) {
  int32_t whole = inkgrid_divide_(value, by);
  uint32_t rest = (uint32_t)(value - whole * by);
  return whole * times + (int32_t)((rest * (uint32_t)times + (uint32_t)by / 2) / (uint32_t)by);
}

static inline int32_t inkgrid_size_(const inkgrid_style *style) {
  return inkgrid_clamp_(style->size, 1, INKGRID_MAX_SIZE);
}

// From steps to 256ths of a pixel.
static inline int32_t inkgrid_length_(const inkgrid_style *style, int32_t steps) {
  if (!style->font->em) return steps * 256;
  return inkgrid_scale_(steps, inkgrid_size_(style) * 256, style->font->em);
}

// From 256ths to the nearest pixel.
static inline int32_t inkgrid_round_(int32_t length) {
  return inkgrid_divide_(length + 128, 256);
}

// Never takes a byte that cannot continue the sequence, so it never passes the final zero.
static inline uint32_t inkgrid_decode_(const char **text) {
  uint8_t lead = (uint8_t)*(*text)++;
  if (lead < 0x80) return lead;
  if (lead < 0xC2 || lead > 0xF4) return 0xFFFD;
  int more = lead < 0xE0 ? 1 : lead < 0xF0 ? 2 : 3;
  uint32_t code = (uint32_t)(lead & (0x3F >> more));
  // These bounds rule out overlong forms, surrogates and codes past U+10FFFF.
  int least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  int most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  for (; more > 0; more--, ++*text, least = 0x80, most = 0xBF) {
    uint8_t next = (uint8_t)**text;
    if (next < least || next > most) return 0xFFFD;
    code = code << 6 | (next & 0x3Fu);
  }
  return code;
}

static inline uint32_t inkgrid_read_fixed_(const uint8_t *at, size_t byte_count) {
  uint32_t value = 0;
  for (; byte_count > 0; byte_count--, at++) value = value << 8 | INKGRID_READ_BYTE(at);
  return value;
}

// Seven bits a byte, lowest first. The lowest of all is the sign.
static inline int32_t inkgrid_read_signed_(const uint8_t **at) {
  uint32_t bits = 0;
  for (int shift = 0;; shift += 7) {
    uint8_t part = INKGRID_READ_BYTE(*at);
    ++*at;
    bits |= (uint32_t)(part & 0x7F) << shift;
    if (part < 0x80) return bits & 1 ? -(int32_t)(bits >> 1) : (int32_t)(bits >> 1);
  }
}

// A binary search for the row that starts with these codes. Returns its value's address, or NULL.
static inline const uint8_t *inkgrid_find_(const uint8_t *rows, uint32_t row_count,
                                           const uint32_t *codes, size_t code_count,
                                           size_t code_bytes, size_t value_bytes) {
  size_t low = 0, high = (size_t)row_count;
  while (low < high) {
    size_t middle = low + (high - low) / 2, same = 0;
    const uint8_t *at = rows + middle * (code_count * code_bytes + value_bytes);
    uint32_t found;
    while ((found = inkgrid_read_fixed_(at, code_bytes)) == codes[same]) {
      at += code_bytes;
      if (++same == code_count) return at;
    }
    if (found < codes[same]) low = middle + 1;
    else high = middle;
  }
  return NULL;
}

static inline void inkgrid_load_(const inkgrid_font *font, uint32_t code, inkgrid_glyph_ *glyph) {
  const uint8_t *at = font->glyphs;
  const uint8_t *offset =
      inkgrid_find_(font->index, font->glyph_count, &code, 1, font->code_bytes, font->offset_bytes);
  if (offset) at += (size_t)inkgrid_read_fixed_(offset, font->offset_bytes);
  glyph->advance = inkgrid_read_signed_(&at);
  glyph->left = inkgrid_read_signed_(&at);
  glyph->top = inkgrid_read_signed_(&at);
  glyph->width = inkgrid_read_signed_(&at);
  glyph->height = inkgrid_read_signed_(&at);
  glyph->texels = at;
}

// Returns the width of the line at *text and moves to its end. With a target, it draws it too.
static inline int32_t inkgrid_line_(const inkgrid_target *target, const inkgrid_style *style,
                                    int32_t x, int32_t baseline, const char **text) {
  const inkgrid_font *font = style->font;
  uint32_t pair[2];
  int32_t pen = 0;
  pair[0] = UINT32_C(0xFFFFFFFF);
  while (**text && **text != '\\n') {
    pair[1] = inkgrid_decode_(text);
    if (pair[1] == '\\r') continue;
    const uint8_t *amount = inkgrid_find_(font->kerning, font->pair_count, pair, 2,
                                          font->code_bytes, font->amount_bytes);
    if (amount) {
      int32_t steps = (int32_t)inkgrid_read_fixed_(amount, font->amount_bytes);
      pen += inkgrid_length_(style, steps + font->least_kerning);
    }
    inkgrid_glyph_ glyph;
    inkgrid_load_(font, pair[1], &glyph);
    if (target && glyph.width > 0 && glyph.height > 0)
      font->paint(target, style, &glyph, x * 256 + pen, baseline);
    pen = inkgrid_clamp_(pen + inkgrid_length_(style, glyph.advance), -INKGRID_FAR_, INKGRID_FAR_);
    pair[0] = pair[1];
  }
  return inkgrid_round_(pen);
}

// Whole pixels, so that every line is equally sharp.
static inline int32_t inkgrid_ascent_(const inkgrid_style *style) {
  return inkgrid_round_(inkgrid_length_(style, style->font->ascent));
}

static inline int32_t inkgrid_line_height_(const inkgrid_style *style) {
  return inkgrid_ascent_(style) + inkgrid_round_(inkgrid_length_(style, style->font->descent));
}

static inline inkgrid_style inkgrid_default_style(const inkgrid_font *font) {
  inkgrid_style style;
  style.font = font;
  style.color = UINT32_C(0xFFFFFFFF);
  style.align = INKGRID_LEFT;
  style.valign = INKGRID_TOP;
  style.size = font->size;
  style.mid_value = 128;
  style.smoothing = 16;
  return style;
}

static inline inkgrid_box inkgrid_measure(const inkgrid_style *style, const char *text) {
  int32_t line_height = inkgrid_line_height_(style);
  inkgrid_box box;
  box.width = box.height = 0;
  box.baseline = inkgrid_ascent_(style);
  do {
    int32_t width = inkgrid_line_(NULL, style, 0, 0, &text);
    if (width > box.width) box.width = width;
    box.height = inkgrid_clamp_(box.height + line_height, 0, INKGRID_FAR_);
  } while (*text++);
  return box;
}

static inline void inkgrid_draw(const inkgrid_target *target, const inkgrid_style *style,
                                int x, int y, const char *text) {
  int32_t line_height = inkgrid_line_height_(style);
  int32_t baseline = inkgrid_clamp_(y, -INKGRID_FAR_, INKGRID_FAR_);
  if (style->valign != INKGRID_BASELINE) baseline += inkgrid_ascent_(style);
  if (style->valign == INKGRID_MIDDLE) baseline -= inkgrid_measure(style, text).height / 2;
  if (style->valign == INKGRID_BOTTOM) baseline -= inkgrid_measure(style, text).height;
  do {
    int32_t left = inkgrid_clamp_(x, -INKGRID_FAR_ / 256, INKGRID_FAR_ / 256);
    if (style->align != INKGRID_LEFT) {
      const char *line = text;
      int32_t width = inkgrid_line_(NULL, style, 0, 0, &line);
      left -= style->align == INKGRID_CENTER ? width / 2 : width;
    }
    inkgrid_line_(target, style, left, baseline, &text);
    baseline = inkgrid_clamp_(baseline + line_height, -2 * INKGRID_FAR_, 2 * INKGRID_FAR_);
  } while (*text++);
}
`;
