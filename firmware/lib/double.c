/* The helpers that the compiler calls for `double`. */

#include <stdint.h>

typedef uint64_t bits;
#define FRACTION 52
#define LEADING_ZEROS __builtin_clzll
#define NAME(operation, suffix) __##operation##df##suffix
#include "ieee.h"

bits __extendsfdf2(uint32_t a)
{
    return converted(a, 8, 23);
}
