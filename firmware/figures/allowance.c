#include "allowance.h"

#include "results.h"

#define CYCLES_OF(thousands) ((int32_t) umul16(1000, (thousands)))

int32_t allowance_left;
static int32_t held; /* kept back from the present share */

void allowance_earn(void)
{
    static int32_t income, most;
    if (most == 0) {
        income = CYCLES_OF(TOLERANCE(income));
        most = allowance_left = CYCLES_OF(TOLERANCE(most_allowance));
    }
    allowance_left = min32(allowance_left + held + income, most);
    held = 0;
}

static int32_t begin(int32_t most)
{
    int32_t outer = held;
    if (most < allowance_left) {
        held += allowance_left - most;
        allowance_left = most;
    }
    return outer;
}

int32_t allowance_begin_share(int16_t thousands)
{
    return begin(CYCLES_OF(thousands));
}

int32_t allowance_begin_extra(void)
{
    int32_t spare = allowance_left + held - CYCLES_OF(TOLERANCE(reserve));
    return begin(spare < 0 ? 0 : min32(spare, CYCLES_OF(TOLERANCE(most_extra))));
}

void allowance_end(int32_t outer)
{
    allowance_left += held - outer;
    held = outer;
}

bool allowance_refuse(int32_t cycles)
{
    if (!TABLES->tuned) {
        allowance_left = INT32_MAX / 2; /* the paper's method has no limit */
        return true;
    }
    held += allowance_left + cycles;
    allowance_left = 0;
    say_full(FULL_ALLOWANCE);
    return false;
}
