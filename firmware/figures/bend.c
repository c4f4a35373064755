#include "bend.h"

#include "segment.h"

/* An arc over a chord L encloses L^3/12R. If that is far above Sth(L), the area method would have narrowed the span,
 * so the ink there is straight: a side of a hexagon, say. */
static bool may_be_round(int16_t length, int16_t radius)
{
    return radius > 0
        && udiv16(mul16(length, length), radius)
               <= udiv16(area_threshold(length) * TOLERANCE(most_bulge_twelfths), length);
}

struct bend bend_of(int16_t before, int16_t after, int16_t turn)
{
    int16_t angle = abs16(turn);
    int16_t longer = max16(before, after);
    if (mul16(angle, TOLERANCE(least_radius_tenths)) > 20 * HALF_RADIAN
        || mul16(angle, TOLERANCE(most_radius_tenths)) < 20 * HALF_RADIAN
        || min16(before, after) <= SHARE(arc_piece_share, longer)) {
        return NO_BEND;
    }
    uint32_t product = umul16(before + after, HALF_RADIAN);
    int16_t radius = product >= umul16(angle, INT16_MAX) ? INT16_MAX : udiv16(product, angle);
    return may_be_round(longer, radius) ? (struct bend) {turn > 0 ? 1 : -1, radius} : NO_BEND;
}
