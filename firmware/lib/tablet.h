/* The tablet's bytes, taken by interrupt into a ring that holds about a minute of them. */

#ifndef TABLET_H
#define TABLET_H

#include <stdint.h>

#define TABLET_FIRST_BYTE       0x80
#define TABLET_OUT_OF_PROXIMITY 0x40
#define TABLET_TIP              0x01

enum pen { PEN_DOWN, PEN_UP, PEN_AWAY };

/* Sets up the serial port. The tablet starts to send when this is called. */
void tablet_open(void);

/* The next byte. The processor sleeps until there is one. */
uint8_t tablet_next_byte(void);

/* Waits for the next report. With the pen down, it sets x and y, in counts. Any other state is returned at the report's
 * first byte, 4.6 ms before its last. Only a first byte has bit 7 set, so a lost byte costs one report and no more. */
static inline enum pen tablet_next_report(int16_t *x, int16_t *y)
{
    uint8_t byte = tablet_next_byte();
    for (;;) {
        uint8_t x_low, x_high, y_low;
        if (byte < TABLET_FIRST_BYTE) {
            byte = tablet_next_byte();
        } else if ((byte & (TABLET_OUT_OF_PROXIMITY | TABLET_TIP)) != TABLET_TIP) {
            return (byte & TABLET_OUT_OF_PROXIMITY) != 0 ? PEN_AWAY : PEN_UP;
        } else if ((byte = x_low = tablet_next_byte()) < TABLET_FIRST_BYTE
                   && (byte = x_high = tablet_next_byte()) < TABLET_FIRST_BYTE
                   && (byte = y_low = tablet_next_byte()) < TABLET_FIRST_BYTE
                   && (byte = tablet_next_byte()) < TABLET_FIRST_BYTE) {
            *x = x_high << 7 | x_low;
            *y = byte << 7 | y_low;
            return PEN_DOWN;
        }
    }
}

#endif
