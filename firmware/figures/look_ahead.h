/* Matches a loop while the pen is still closing it. It changes nothing on the page and writes no record. */

#ifndef LOOK_AHEAD_H
#define LOOK_AHEAD_H

#include "matching.h"
#include "pool.h"

/* The loop that was last foreseen during this stroke. */
extern struct matching foreseen;
extern struct closing foreseen_closing;

void look_ahead_begin(int16_t x, int16_t y);

/* Takes the pen's next place, and does one step of the work. The stroke's line is left as it was. */
void stage_look_ahead(struct stroke *newest, uint16_t number, int16_t x, int16_t y);

#endif
