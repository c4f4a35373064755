/* The sieve of Eratosthenes. */

#include "workloads.h"

#define LEAST_LIMIT 12000

static bool composite[LEAST_LIMIT + 256];

/* The sum of the primes below a limit that the seed moves a little. */
uint32_t sieve_workload(uint32_t seed)
{
    int limit = LEAST_LIMIT + (uint8_t) seed;
    memset(composite, false, sizeof composite);
    uint32_t sum = 0;
    for (int number = 2; number < limit; number++) {
        if (!composite[number]) {
            sum += (uint32_t) number;
            for (int multiple = 2 * number; multiple < limit; multiple += number) {
                composite[multiple] = true;
            }
        }
    }
    return sum;
}
