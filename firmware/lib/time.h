/* Of C's <time.h>, only clock. It counts the processor's cycles, and wraps after 2^32: 537 s at 8 MHz. */

#ifndef FLYSPOT_TIME_H
#define FLYSPOT_TIME_H

#include <stddef.h>

typedef unsigned long clock_t;

#define CLOCKS_PER_SEC (__clock_hz())

clock_t clock(void);
clock_t __clock_hz(void);

#endif
