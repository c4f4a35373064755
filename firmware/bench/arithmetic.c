/* Multiplication and division: of 32 bits through the library's helpers, of 16 by single instructions. */

#include "arith.h"
#include "workloads.h"

#define COUNT 800

uint32_t arithmetic_workload(uint32_t seed)
{
    uint32_t sum = 0;
    for (int i = 0; i < COUNT; i++) {
        uint32_t a = next_random(&seed);
        uint32_t b = a >> (i & 31) | 1;
        sum += a * b + sum / b + (uint32_t) ((int32_t) a % (i + 1));
        int16_t small = (int16_t) a;
        int16_t factor = (int16_t) (i + 1);
        sum += (uint32_t) div16(mul16(small, factor), COUNT + 1);
    }
    return sum;
}
