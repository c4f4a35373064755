/* The signed arithmetic that the compiler calls under -ftrapv. An overflow raises the TRAPV exception. */

#include "replaceable.h"

#include <stdint.h>

static inline void trap_if(int overflowed)
{
    if (overflowed) {
        __asm__ volatile("ori.b #2,%%ccr\n\ttrapv" ::: "cc");
    }
}

#define CHECKED(name, type, operation)           \
    REPLACEABLE type name(type a, type b)        \
    {                                            \
        type result;                             \
        trap_if(operation(a, b, &result));       \
        return result;                           \
    }

#define HELPERS(mode, type)                                                                  \
    CHECKED(__addv##mode##3, type, __builtin_add_overflow)                                   \
    CHECKED(__subv##mode##3, type, __builtin_sub_overflow)                                   \
    CHECKED(__mulv##mode##3, type, __builtin_mul_overflow)                                   \
    REPLACEABLE type __negv##mode##2(type a) { return __subv##mode##3(0, a); }               \
    REPLACEABLE type __absv##mode##2(type a) { return a < 0 ? __subv##mode##3(0, a) : a; }

HELPERS(si, int32_t)
HELPERS(di, int64_t)
