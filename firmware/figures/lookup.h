/* Table look-ups for the innermost loops. The 68000 indexes with a word, which C would first widen. */

#ifndef LOOKUP_H
#define LOOKUP_H

#include <stdint.h>

/* Keeps the compiler from reloading a constant address at every use. */
static inline const void *in_register(const void *table)
{
    __asm__("" : "+a"(table));
    return table;
}

/* sum + table[row + (uint8_t) (direction - rotation)]. The upper byte of scratch must be 0, and stays so. */
static inline int16_t add_mismatch(int16_t sum, const uint8_t *table, int16_t row, const uint8_t *direction,
                                   uint8_t rotation, uint16_t *scratch)
{
    __asm__("move.b %4,%1\n\tsub.b %5,%1\n\tadd.w %1,%2\n\tmove.b (%3,%2.w),%1\n\tadd.w %1,%0"
            : "+&d"(sum), "+&d"(*scratch), "+&d"(row)
            : "a"(table), "m"(*direction), "d"(rotation)
            : "cc");
    return sum;
}

/* sum + the word that lies offset bytes into a table */
static inline int16_t add_word_at(int16_t sum, const void *table, int16_t offset)
{
    __asm__("add.w (%1,%2.w),%0" : "+d"(sum) : "a"(table), "r"(offset) : "cc");
    return sum;
}

/* sum + *term, in one instruction that the compiler cannot move away from its neighbours. */
static inline uint32_t add_long(uint32_t sum, const uint32_t *term)
{
    __asm__ volatile("add.l %1,%0" : "+d"(sum) : "m"(*term) : "cc");
    return sum;
}

#endif
