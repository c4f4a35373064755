/* The tablet's bytes, taken by interrupt into a ring that holds about a minute of them. */

#ifndef TABLET_H
#define TABLET_H

#include <stdint.h>

/* Sets up the serial port. The tablet starts to send when this is called. */
void tablet_open(void);

/* The next byte. The processor sleeps until there is one. */
uint8_t tablet_next_byte(void);

#endif
