/* The cycles that the tuned method may still use. Each report adds some, and all work is paid for before it is done,
 * so no ink can make a figure late. docs/figure-firmware.md derives the bound. Allowance.java keeps the same account. */

#ifndef ALLOWANCE_H
#define ALLOWANCE_H

#include "plane.h"

/* Pays for some units of work. If that fails, the work must be left undone, and so does all else of this share. */
#define AFFORD(work, units) allowance_pay(umul16((units), TABLES->prices.work))
#define AFFORD_ONE(work)    allowance_pay(TABLES->prices.work)

extern int32_t allowance_left; /* of the present share */

/* Adds a report's income, and ends all shares. */
void allowance_earn(void);

/* Until allowance_end gets the result, work may take only so many thousand cycles. */
int32_t allowance_begin_share(int16_t thousands);

/* The same for work that a plain figure can do without. It also leaves the reserve alone. */
int32_t allowance_begin_extra(void);

void allowance_end(int32_t outer);

bool allowance_refuse(int32_t cycles);

static inline bool allowance_pay(int32_t cycles)
{
    return __builtin_expect((allowance_left -= cycles) >= 0, true) || allowance_refuse(cycles);
}

static inline bool allowance_is_spent(void)
{
    return allowance_left == 0;
}

#endif
