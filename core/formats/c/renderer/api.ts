/** What programs may rely on. A new field goes last, and its default keeps the old behaviour. */
export const API = `
#include <stddef.h>
#include <stdint.h>

// To keep the tables in a memory that plain pointers cannot read, define both of these first.
#if defined(__AVR__) && !defined(INKGRID_FLASH) && !defined(INKGRID_READ_BYTE)
#include <avr/pgmspace.h>
#define INKGRID_FLASH PROGMEM
#define INKGRID_READ_BYTE(address) pgm_read_byte(address)
#endif
#ifndef INKGRID_FLASH
#define INKGRID_FLASH
#endif
#ifndef INKGRID_READ_BYTE
#define INKGRID_READ_BYTE(address) (*(address))
#endif

#define INKGRID_MAX_SIZE 512

typedef struct inkgrid_font inkgrid_font;

typedef struct inkgrid_target {
  // Called only within the width and height, with y down and an alpha from 1 to 255 (opaque).
  // Where glyphs overlap, it is called for each.
  void (*put_pixel)(void *context, int x, int y, uint32_t color, uint8_t alpha);
  void *context;
  int width, height;
} inkgrid_target;

// What lies at x: this part of each line.
typedef enum inkgrid_align { INKGRID_LEFT, INKGRID_CENTER, INKGRID_RIGHT } inkgrid_align;

// What lies at y: this part of the whole text. The baseline is the first line's.
typedef enum inkgrid_valign {
  INKGRID_TOP, INKGRID_MIDDLE, INKGRID_BASELINE, INKGRID_BOTTOM
} inkgrid_valign;

// Get one from inkgrid_default_style, then change what you need.
typedef struct inkgrid_style {
  const inkgrid_font *font;
  uint32_t color; // Handed to put_pixel as it is, so in any format. 0xFFFFFFFF at first.
  inkgrid_align align;
  inkgrid_valign valign;
  // The rest are for SDF fonts only.
  uint16_t size;     // Pixels to the em, up to INKGRID_MAX_SIZE. At first the exported size.
  uint8_t mid_value; // The least value that is ink. 128 is the outline, and less is bolder.
  uint8_t smoothing; // The width of the edge in 16ths of a pixel. 16 at first, and 0 is hard.
} inkgrid_style;

// In pixels. It spans advances and whole lines, so ink may overhang it.
typedef struct inkgrid_box {
  int32_t width, height;
  int32_t baseline; // The first line's, from the top.
} inkgrid_box;

// Text is UTF-8 and ends at a zero. "\\n" starts a line and "\\r" is skipped. A malformed sequence
// reads as U+FFFD, and a character that the font lacks shows as its missing glyph.
static inline inkgrid_style inkgrid_default_style(const inkgrid_font *font);
static inline inkgrid_box inkgrid_measure(const inkgrid_style *style, const char *text);
static inline void inkgrid_draw(const inkgrid_target *target, const inkgrid_style *style,
                                int x, int y, const char *text);
`;
