/* Joins the traced elements that make one side or one arc, so that it does not matter where the pen was lifted. */

#ifndef LINK_H
#define LINK_H

#include "segment.h"

/* One or more elements, in the direction of the trace. */
struct span {
    struct end from;
    struct end to;
    int16_t curve;
};

struct chain {
    int16_t size;
    int16_t open_ends;
    struct link links[MOST_LINKS];
    uint8_t directions[MOST_LINKS];
    int16_t lengths[MOST_LINKS];
};

/* Fills in the links of a chain from one round of a figure of this size, and spoils the round.
 * False if a loop lacks a side, or time runs out. */
bool link_spans(struct span *round, int16_t count, int16_t size, struct chain *chain);

#endif
