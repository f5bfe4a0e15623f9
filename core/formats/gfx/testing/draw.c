// Prints each glyph of the font FONT in font.h as Adafruit GFX would draw it with the cursor at
// 0,0: its code, its advance, then "x,y" for each pixel. The first line is the line height.
#include <stdint.h>
#include <stdio.h>

typedef struct {
  uint16_t bitmapOffset;
  uint8_t width, height, xAdvance;
  int8_t xOffset, yOffset;
} GFXglyph;

typedef struct {
  uint8_t *bitmap;
  GFXglyph *glyph;
  uint16_t first, last;
  uint8_t yAdvance;
} GFXfont;

#include "font.h"
// Again, to try its guard.
#include "font.h"

int main(void) {
  printf("%d\n", FONT.yAdvance);
  for (int code = FONT.first; code <= FONT.last; code++) {
    const GFXglyph *glyph = &FONT.glyph[code - FONT.first];
    printf("%d %d", code, glyph->xAdvance);
    for (int i = 0; i < glyph->width * glyph->height; i++) {
      uint16_t offset = glyph->bitmapOffset + i / 8;
      if (FONT.bitmap[offset] & (0x80 >> (i % 8))) {
        printf(" %d,%d", glyph->xOffset + i % glyph->width, glyph->yOffset + i / glyph->width);
      }
    }
    printf("\n");
  }
  return 0;
}
