/* What <stdatomic.h> and the __sync builtins call. They shut interrupts out, which only the supervisor may do. */

#include "replaceable.h"

#include <stdbool.h>
#include <stdint.h>

static inline uint16_t lock(void)
{
    uint16_t sr;
    __asm__ volatile("move.w %%sr,%0\n\tori.w #0x0700,%%sr" : "=d"(sr)::"memory", "cc");
    return sr;
}

static inline void unlock(uint16_t sr)
{
    __asm__ volatile("move.w %0,%%sr" ::"d"(sr) : "memory", "cc");
}

/* C does not let a program define a builtin, so each gets its name from the assembler. A memory order is ignored. */
#define DEFINE(result, name, parameters) \
    result own##name parameters __asm__(#name); \
    REPLACEABLE result own##name parameters

#define UPDATE(type, name, updated, returned)           \
    DEFINE(type, name, (volatile type *at, type value)) \
    {                                                   \
        uint16_t sr = lock();                           \
        type before = *at;                              \
        type after = updated;                           \
        *at = after;                                    \
        unlock(sr);                                     \
        return returned;                                \
    }

#define OPERATION(type, bytes, name, updated)                        \
    UPDATE(type, __sync_fetch_and_##name##_##bytes, updated, before) \
    UPDATE(type, __sync_##name##_and_fetch_##bytes, updated, after)  \
    UPDATE(type, __atomic_fetch_##name##_##bytes, updated, before)   \
    UPDATE(type, __atomic_##name##_fetch_##bytes, updated, after)

#define HELPERS(type, bytes)                                                                               \
    OPERATION(type, bytes, add, before + value)                                                            \
    OPERATION(type, bytes, sub, before - value)                                                            \
    OPERATION(type, bytes, and, before & value)                                                            \
    OPERATION(type, bytes, or, before | value)                                                             \
    OPERATION(type, bytes, xor, before ^ value)                                                            \
    OPERATION(type, bytes, nand, ~(before & value))                                                        \
    UPDATE(type, __sync_lock_test_and_set_##bytes, value, before)                                          \
    UPDATE(type, __atomic_exchange_##bytes, value, before)                                                 \
    UPDATE(type, __atomic_store_##bytes, value, before)                                                    \
    DEFINE(type, __atomic_load_##bytes, (const volatile type *at))                                         \
    {                                                                                                      \
        uint16_t sr = lock();                                                                              \
        type value = *at;                                                                                  \
        unlock(sr);                                                                                        \
        return value;                                                                                      \
    }                                                                                                      \
    DEFINE(type, __sync_val_compare_and_swap_##bytes, (volatile type *at, type expected, type value))      \
    {                                                                                                      \
        uint16_t sr = lock();                                                                              \
        type before = *at;                                                                                 \
        if (before == expected) {                                                                          \
            *at = value;                                                                                   \
        }                                                                                                  \
        unlock(sr);                                                                                        \
        return before;                                                                                     \
    }                                                                                                      \
    DEFINE(bool, __sync_bool_compare_and_swap_##bytes, (volatile type *at, type expected, type value))     \
    {                                                                                                      \
        return own__sync_val_compare_and_swap_##bytes(at, expected, value) == expected;                    \
    }                                                                                                      \
    DEFINE(bool, __atomic_compare_exchange_##bytes, (volatile type *at, type *expected, type value))       \
    {                                                                                                      \
        type wanted = *expected;                                                                           \
        *expected = own__sync_val_compare_and_swap_##bytes(at, wanted, value);                             \
        return *expected == wanted;                                                                        \
    }

HELPERS(uint8_t, 1)
HELPERS(uint16_t, 2)
HELPERS(uint32_t, 4)
HELPERS(uint64_t, 8)
