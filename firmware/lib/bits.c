/* What __builtin_clz, __builtin_ctz and __builtin_popcount call on a 68000. */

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
