/* The paper's Figure 5: the circle through two neighbouring pieces of a polyline. */

#ifndef BEND_H
#define BEND_H

#include "plane.h"

#define HALF_RADIAN 20 /* a chord L of a circle leaves the tangent at L/2R radians */

struct bend {
    int16_t sense; /* 1 if the pieces may be part of a clockwise arc, -1 for the other way, or else 0 */
    int16_t radius;
};

#define NO_BEND ((struct bend) {0, 0})

/* Between pieces of these lengths. L is their mean, so R/L depends on the turn alone. */
struct bend bend_of(int16_t before, int16_t after, int16_t turn);

/* Whether two bends lie on about the same circle. */
static inline bool bends_agree(struct bend a, struct bend b)
{
    return a.sense != 0 && a.sense == b.sense
        && min16(a.radius, b.radius) >= SHARE(arc_radius_share, max16(a.radius, b.radius));
}

#endif
