/* Section 4.2 (2): follows a set of elements once round their outside. A set has a bit for each element. */

#ifndef TRACE_H
#define TRACE_H

#include "link.h"

/* Finds out which ends of these elements meet. The other functions then work on them. */
void stage_meet(const struct element *elements, int16_t count);

/* The number of ends in a set that meet no other. */
int16_t count_open_ends(uint16_t set);

/* Fills in a chain's links. False if one round does not pass all elements, lacks a side or takes too long. */
bool stage_trace(uint16_t set, struct chain *chain);

#endif
