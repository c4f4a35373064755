/* With 16-bit factors the compiler uses the 68000's own multiplication. */

#ifndef ARITH_H
#define ARITH_H

#include <stdint.h>

static inline int32_t mul16(int16_t a, int16_t b)
{
    return a * b;
}

static inline uint32_t umul16(uint16_t a, uint16_t b)
{
    return (uint32_t) a * b;
}

static inline int16_t div16(int32_t dividend, int16_t divisor)
{
    return dividend / divisor;
}

static inline uint16_t udiv16(uint32_t dividend, uint16_t divisor)
{
    return dividend / divisor;
}

uint16_t isqrt32(uint32_t square);

#endif
