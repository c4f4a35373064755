/* Ways round through the waiting strokes. */

#ifndef LOOP_H
#define LOOP_H

#include "stroke.h"

#define MOST_LEGS  20
#define MOST_LOOPS 3

/* A stretch of one stroke, in either direction. */
struct leg {
    struct stroke *stroke;
    const struct place *from;
    const struct place *to;
};

/* A gap leads from the end of each leg to the start of the next. It lasts until the pool's joints change. */
struct loop {
    int16_t count;
    uint16_t ink;
    int16_t gap_share; /* the gaps in 1/256 of the ink */
    int16_t doubt;
    struct leg legs[MOST_LEGS];
};

/* Finds the loops through a stroke that leave least doubt, the best first, and tells how many there are. */
int16_t stage_search(struct stroke *newest, bool only_foreseen, struct loop loops[MOST_LOOPS]);

/* Whether it has a wide gap with unforeseen strokes at both ends, or one twice as wide with any at one end. */
bool loop_may_be_filled(const struct loop *loop);

/* The loop as one line. Sets a flag for each vertex from which a gap leads on. False if time ran out. */
bool stage_outline(const struct loop *loop, struct polyline *outline, bool gap_after[MOST_VERTICES]);

static inline const struct place *leg_earlier(const struct leg *leg)
{
    return leg->from->at.along <= leg->to->at.along ? leg->from : leg->to;
}

static inline const struct place *leg_later(const struct leg *leg)
{
    return leg->from->at.along <= leg->to->at.along ? leg->to : leg->from;
}

#endif
