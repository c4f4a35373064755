/* The helpers that the compiler calls for `float`. */

#include <stdint.h>

typedef uint32_t bits;
#define FRACTION 23
#define LEADING_ZEROS __builtin_clz
#define NAME(operation, suffix) __##operation##sf##suffix
#include "ieee.h"

bits __truncdfsf2(uint64_t a)
{
    return converted(a, 11, 52);
}
