#include "arith.h"

/* A first guess of the form 2^n - 1: not below the root, and less than twice it. */
static inline uint16_t first_guess(uint32_t square)
{
    uint16_t bound = 2;
    uint16_t rest = square >> 16;
    if (rest != 0) {
        bound <<= 8;
    } else {
        rest = square;
    }
    if (rest >= 0x100) {
        rest >>= 8;
        bound <<= 4;
    }
    if (rest >= 0x10) {
        rest >>= 4;
        bound <<= 2;
    }
    if (rest >= 4) {
        bound <<= 1;
    }
    return bound - 1; /* 65536 wraps to 65535, which no root exceeds */
}

/* Newton's method from above: two to five divisions, which beats sixteen rounds of shifting on a 68000. */
uint16_t isqrt32(uint32_t square)
{
    if (square == 0) {
        return 0;
    }
    uint16_t root = first_guess(square);
    while ((uint16_t) (square >> 16) < root) { /* otherwise the quotient is past 16 bits, so root is not too large */
        uint16_t quotient = udiv16(square, root);
        if (quotient >= root) {
            break;
        }
        root = quotient + ((uint16_t) (root - quotient) >> 1);
    }
    return root;
}
