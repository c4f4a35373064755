#include "time.h"
#include "board.h"
#include "replaceable.h"

REPLACEABLE clock_t clock(void)
{
    return CYCLES;
}

clock_t __clock_hz(void)
{
    return CLOCK_HZ;
}
