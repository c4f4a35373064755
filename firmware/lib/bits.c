/* What the builtins that count or reorder bits call on a 68000: si is 32 bits, and di 64. */

#include "replaceable.h"

#include <stdint.h>

int __clzsi2(uint32_t value)
{
    static const uint8_t in_nibble[16] = {4, 3, 2, 2, 1, 1, 1, 1};
    int zeros = 12;
    uint16_t rest = value >> 16;
    if (rest == 0) {
        rest = value;
        zeros += 16;
    }
    if (rest >= 0x100) {
        rest >>= 8;
        zeros -= 8;
    }
    if (rest >= 0x10) {
        rest >>= 4;
        zeros -= 4;
    }
    return zeros + in_nibble[rest];
}

int __ctzsi2(uint32_t value)
{
    return 31 - __clzsi2(value & -value);
}

int __popcountsi2(uint32_t value)
{
    int ones = 0;
    for (; value != 0; value &= value - 1) {
        ones++;
    }
    return ones;
}

REPLACEABLE int __clzdi2(uint64_t value)
{
    return value >> 32 != 0 ? __clzsi2(value >> 32) : 32 + __clzsi2(value);
}

REPLACEABLE int __ctzdi2(uint64_t value)
{
    return (uint32_t) value != 0 ? __ctzsi2(value) : 32 + __ctzsi2(value >> 32);
}

REPLACEABLE int __popcountdi2(uint64_t value)
{
    return __popcountsi2(value >> 32) + __popcountsi2(value);
}

REPLACEABLE int __paritysi2(uint32_t value)
{
    return __popcountsi2(value) & 1;
}

REPLACEABLE int __paritydi2(uint64_t value)
{
    return __paritysi2(value >> 32 ^ value);
}

REPLACEABLE int __ffssi2(uint32_t value)
{
    return value == 0 ? 0 : __ctzsi2(value) + 1;
}

REPLACEABLE int __ffsdi2(uint64_t value)
{
    return value == 0 ? 0 : __ctzdi2(value) + 1;
}

/* For an int, __builtin_ffs calls the C library's function. */
REPLACEABLE int ffs(int value)
{
    return __ffssi2(value);
}

REPLACEABLE int __clrsbsi2(int32_t value)
{
    return __clzsi2(value < 0 ? ~value : value) - 1;
}

REPLACEABLE int __clrsbdi2(int64_t value)
{
    return __clzdi2(value < 0 ? ~value : value) - 1;
}

/* In assembly, as the compiler would know the C for a byte swap and call this very function. */
REPLACEABLE uint32_t __bswapsi2(uint32_t value)
{
    __asm__("ror.w #8,%0\n\tswap %0\n\tror.w #8,%0" : "+d"(value)::"cc");
    return value;
}

REPLACEABLE uint64_t __bswapdi2(uint64_t value)
{
    return (uint64_t) __bswapsi2(value) << 32 | __bswapsi2(value >> 32);
}
