#include "plane.h"

/* One step of Newton's method from the rough length. */
int16_t vector_length(int16_t dx, int16_t dy)
{
    uint16_t guess = rough_length(dx, dy);
    if (guess == 0) {
        return 0;
    }
    return (uint16_t) (guess + udiv16(mul16(dx, dx) + mul16(dy, dy), guess) + 1) >> 1;
}

int16_t vector_direction(int16_t dx, int16_t dy)
{
    uint16_t across = abs16(dx);
    uint16_t down = abs16(dy);
    if ((across | down) == 0) {
        return 0;
    }
    int16_t angle = across >= down ? TABLES->arc_tangent[udiv16((uint32_t) down * SLOPE_STEPS, across)]
                                   : QUARTER_TURN - TABLES->arc_tangent[udiv16((uint32_t) across * SLOPE_STEPS, down)];
    if (dx < 0) {
        angle = HALF_TURN - angle;
    }
    return (uint8_t) (dy < 0 ? -angle : angle);
}
