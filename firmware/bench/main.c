/* Runs the four workloads in turn, and sends their checksums as one record a round. */

#include "workloads.h"

#define ROUNDS 500

int main(void)
{
    for (uint32_t seed = 1; seed <= ROUNDS; seed++) {
        result_long(sort_workload(seed));
        result_long(crc_workload(seed));
        result_long(sieve_workload(seed));
        result_long(arithmetic_workload(seed));
        result_end(0);
    }
    return 0;
}
