/* The processor's benchmark. Each workload makes its input from a seed and returns a checksum. */

#ifndef WORKLOADS_H
#define WORKLOADS_H

#include "board.h"

uint32_t sort_workload(uint32_t seed);
uint32_t crc_workload(uint32_t seed);
uint32_t sieve_workload(uint32_t seed);
uint32_t arithmetic_workload(uint32_t seed);

/* Marsaglia's xorshift generator. The state must not be 0. */
static inline uint32_t next_random(uint32_t *state)
{
    *state ^= *state << 13;
    *state ^= *state >> 17;
    *state ^= *state << 5;
    return *state;
}

#endif
