/* The functions that a freestanding compiler may call by itself. They move long words where addresses allow. */

#include "replaceable.h"
#include "string.h"

#include <stdint.h>

typedef uint32_t __attribute__((may_alias)) any_long;

static inline void copy_upward(uint8_t *to, const uint8_t *from, size_t bytes)
{
    uint8_t *end = to + bytes;
    if ((((uintptr_t) to | (uintptr_t) from) & 1) == 0) {
        for (uint8_t *longs_end = to + (bytes & ~3u); to != longs_end; to += 4, from += 4) {
            *(any_long *) to = *(const any_long *) from;
        }
    }
    while (to != end) {
        *to++ = *from++;
    }
}

static inline void copy_downward(uint8_t *start, const uint8_t *from, size_t bytes)
{
    uint8_t *to = start + bytes;
    from += bytes;
    if ((((uintptr_t) to | (uintptr_t) from) & 1) == 0) {
        for (uint8_t *longs_start = start + (bytes & 3); to != longs_start;) {
            to -= 4;
            from -= 4;
            *(any_long *) to = *(const any_long *) from;
        }
    }
    while (to != start) {
        *--to = *--from;
    }
}

REPLACEABLE void *memcpy(void *to, const void *from, size_t bytes)
{
    copy_upward(to, from, bytes);
    return to;
}

REPLACEABLE void *memmove(void *to, const void *from, size_t bytes)
{
    if ((uintptr_t) to <= (uintptr_t) from) {
        copy_upward(to, from, bytes);
    } else {
        copy_downward(to, from, bytes);
    }
    return to;
}

REPLACEABLE void *memset(void *start, int value, size_t bytes)
{
    uint8_t *to = start;
    uint8_t *end = to + bytes;
    if (((uintptr_t) to & 1) == 0) {
        uint32_t pattern = (uint8_t) value;
        pattern |= pattern << 8;
        pattern |= pattern << 16;
        for (uint8_t *longs_end = to + (bytes & ~3u); to != longs_end; to += 4) {
            *(any_long *) to = pattern;
        }
    }
    while (to != end) {
        *to++ = value;
    }
    return start;
}

REPLACEABLE int memcmp(const void *first, const void *second, size_t bytes)
{
    const uint8_t *a = first;
    const uint8_t *b = second;
    for (const uint8_t *end = a + bytes; a != end; a++, b++) {
        if (*a != *b) {
            return *a - *b;
        }
    }
    return 0;
}

/* Called when the address of a nested function is taken. A 68000 has no cache. */
REPLACEABLE void __clear_cache(void *start, void *end)
{
    (void) start;
    (void) end;
}
