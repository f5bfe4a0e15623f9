// Prints a checksum of what each font draws. On an AVR, where an int has 16 bits, by the serial port.
#include <stdio.h>

#include "fonts.h"

#ifdef __AVR__
#include <avr/interrupt.h>
#include <avr/sleep.h>

static int put_serial(char character, FILE *stream) {
  (void)stream;
  loop_until_bit_is_set(UCSR0A, UDRE0);
  UDR0 = (uint8_t)character;
  return 0;
}
#endif

static void put_pixel(void *context, int x, int y, uint32_t color, uint8_t alpha) {
  uint32_t *sum = (uint32_t *)context;
  *sum = ((*sum * 31 + (uint32_t)x) * 31 + (uint32_t)y) * 31 + alpha + color;
}

int main(void) {
  static const inkgrid_font *const fonts[] = {FONTS};
#ifdef __AVR__
  UCSR0B = 1 << TXEN0;
  fdevopen(put_serial, NULL);
#endif
  for (size_t i = 0; i < sizeof fonts / sizeof *fonts; i++) {
    uint32_t sum = 0;
    inkgrid_target target = {put_pixel, &sum, 400, 40};
    inkgrid_style style = inkgrid_default_style(fonts[i]);
    inkgrid_draw(&target, &style, -3, -2, "AVa\xF0\x9F\x98\x80\xFF\n\xE2\x82\xAC");
    style.align = INKGRID_RIGHT;
    style.valign = INKGRID_MIDDLE;
    style.size = 301;
    inkgrid_draw(&target, &style, 390, 20, "AV");
    printf("sum=%08lx\n", (unsigned long)sum);
  }
#ifdef __AVR__
  // This ends the simulation.
  cli();
  sleep_mode();
#endif
  return 0;
}
