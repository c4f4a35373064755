/* Section 4.2 (2): follows a set of elements once round their outside. A set has a bit for each element. */

#ifndef TRACE_H
#define TRACE_H

#include "segment.h"

struct chain {
    int16_t size;
    int16_t open_ends;
    struct link links[MOST_LINKS];
    uint8_t directions[MOST_LINKS];
    int16_t lengths[MOST_LINKS];
};

/* Finds out which ends of these elements meet. The other functions then work on them. */
void stage_meet(const struct element *elements, int16_t count);

/* The number of ends in a set that meet no other. */
int16_t count_open_ends(uint16_t set);

/* Fills in the links of a chain. False if one round does not pass all elements. */
bool stage_trace(uint16_t set, struct chain *chain);

#endif
