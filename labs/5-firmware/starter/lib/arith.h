/* Multiplication and division that run on any processor, even one that has neither. */

#ifndef ARITH_H
#define ARITH_H

#include <stdint.h>

static __attribute__((noinline, unused)) uint32_t shift_and_add(uint32_t a, uint32_t b)
{
    uint32_t product = 0;
    for (; b != 0; b >>= 1, a <<= 1) {
        if (b & 1) {
            product += a;
        }
    }
    return product;
}

static __attribute__((noinline, unused)) uint32_t shift_and_subtract(uint32_t dividend, uint16_t divisor)
{
    uint32_t quotient = 0;
    uint32_t remainder = 0;
    for (int bit = 31; bit >= 0; bit--) {
        remainder = remainder << 1 | (dividend >> bit & 1);
        if (remainder >= divisor) {
            remainder -= divisor;
            quotient |= 1u << bit;
        }
    }
    return quotient;
}

static inline int32_t mul16(int16_t a, int16_t b)
{
    return shift_and_add(a, b);
}

static inline uint32_t umul16(uint16_t a, uint16_t b)
{
    return shift_and_add(a, b);
}

/* Rounds toward zero. The quotient must fit 16 bits. */
static inline int16_t div16(int32_t dividend, int16_t divisor)
{
    int32_t quotient = shift_and_subtract(dividend < 0 ? -dividend : dividend, divisor < 0 ? -divisor : divisor);
    return (dividend < 0) != (divisor < 0) ? -quotient : quotient;
}

/* The quotient must fit 16 bits. */
static inline uint16_t udiv16(uint32_t dividend, uint16_t divisor)
{
    return shift_and_subtract(dividend, divisor);
}

/* The square root, rounded down. */
uint16_t isqrt32(uint32_t square);

#endif
