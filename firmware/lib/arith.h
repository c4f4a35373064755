/* Single 68000 multiply and divide instructions, for where C would call a 32-bit helper. */

#ifndef ARITH_H
#define ARITH_H

#include <stdint.h>

/* 38 to 70 cycles: 2 more for each change between neighbouring bits of b. */
static inline int32_t mul16(int16_t a, int16_t b)
{
    int32_t product;
    __asm__("muls.w %2,%0" : "=d"(product) : "0"(a), "dmi"(b) : "cc");
    return product;
}

/* 38 to 70 cycles: 2 more for each 1 bit of b. */
static inline uint32_t umul16(uint16_t a, uint16_t b)
{
    uint32_t product;
    __asm__("mulu.w %2,%0" : "=d"(product) : "0"(a), "dmi"(b) : "cc");
    return product;
}

/* At most 158 cycles. The quotient must fit 16 bits. */
static inline int16_t div16(int32_t dividend, int16_t divisor)
{
    __asm__("divs.w %1,%0" : "+d"(dividend) : "dmi"(divisor) : "cc");
    return (int16_t) dividend;
}

/* At most 140 cycles. The quotient must fit 16 bits. */
static inline uint16_t udiv16(uint32_t dividend, uint16_t divisor)
{
    __asm__("divu.w %1,%0" : "+d"(dividend) : "dmi"(divisor) : "cc");
    return (uint16_t) dividend;
}

/* The square root, rounded down. */
uint16_t isqrt32(uint32_t square);

#endif
