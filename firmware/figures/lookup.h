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

/* sum + table[index] */
static inline int16_t add_byte_at(int16_t sum, const uint8_t *table, int16_t index)
{
    __asm__("move.b (%2,%1.w),%1\n\tand.w #0xFF,%1\n\tadd.w %1,%0" : "+d"(sum), "+d"(index) : "a"(table) : "cc");
    return sum;
}

/* sum + the word that lies offset bytes into a table */
static inline int16_t add_word_at(int16_t sum, const void *table, int16_t offset)
{
    __asm__("add.w (%1,%2.w),%0" : "+d"(sum) : "a"(table), "r"(offset) : "cc");
    return sum;
}

/* sum + the long word that lies offset bytes into a table */
static inline uint32_t add_long_at(uint32_t sum, const void *table, int16_t offset)
{
    __asm__("add.l (%1,%2.w),%0" : "+d"(sum) : "a"(table), "r"(offset) : "cc");
    return sum;
}

#endif
