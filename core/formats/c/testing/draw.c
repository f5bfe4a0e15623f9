// Draws each request on standard input, and prints its box and its picture in hexadecimal.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "fonts.h"

enum { WIDTH = 200, HEIGHT = 120, COLOR = 0x123456 };

static void put_pixel(void *context, int x, int y, uint32_t color, uint8_t alpha) {
  if (x < 0 || y < 0 || x >= WIDTH || y >= HEIGHT || color != COLOR || alpha == 0) abort();
  uint8_t *pixel = (uint8_t *)context + y * WIDTH + x;
  if (alpha > *pixel) *pixel = alpha;
}

int main(void) {
  static const inkgrid_font *const fonts[] = {FONTS};
  static uint8_t picture[WIDTH * HEIGHT];
  inkgrid_target target = {put_pixel, picture, WIDTH, HEIGHT};
  int font, align, valign, x, y, size, mid_value, smoothing;
  size_t length;
  while (scanf("%d %d %d %d %d %d %d %d %zu:", &font, &align, &valign, &x, &y, &size, &mid_value,
               &smoothing, &length) == 9) {
    // Exactly long enough, so that the sanitiser sees any read past the end.
    char *text = (char *)calloc(length + 1, 1);
    if (fread(text, 1, length, stdin) != length) abort();
    inkgrid_style style = inkgrid_default_style(fonts[font]);
    style.color = COLOR;
    style.align = (inkgrid_align)align;
    style.valign = (inkgrid_valign)valign;
    if (size >= 0) style.size = (uint16_t)size;
    if (mid_value >= 0) style.mid_value = (uint8_t)mid_value;
    if (smoothing >= 0) style.smoothing = (uint8_t)smoothing;
    memset(picture, 0, sizeof picture);
    inkgrid_draw(&target, &style, x, y, text);
    inkgrid_box box = inkgrid_measure(&style, text);
    printf("%ld %ld %ld ", (long)box.width, (long)box.height, (long)box.baseline);
    for (size_t i = 0; i < sizeof picture; i++) {
      putchar("0123456789abcdef"[picture[i] >> 4]);
      putchar("0123456789abcdef"[picture[i] & 15]);
    }
    putchar('\n');
    free(text);
  }
  return 0;
}
