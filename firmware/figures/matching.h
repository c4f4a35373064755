/* The matching of one loop, in steps that each take about the time between two reports. */

#ifndef MATCHING_H
#define MATCHING_H

#include "loop.h"
#include "ring_match.h"

enum step { STEP_NONE, STEP_RING, STEP_SHORTLIST, STEP_ALIGN, STEP_WARP, STEP_DONE };

struct matching {
    enum step next;
    bool foreseen; /* the end of the loop is not drawn yet */
    bool strayed; /* and the pen has not kept to it */
    bool enclosing; /* the loop has made a ring */
    bool found;
    bool clear;
    int16_t legs;
    int16_t gap_share;
    struct match best;
    const struct ranking *listed; /* the prototypes to align, once they are known */
    struct ranking nearest;
    struct ranking finalists;
    struct ring ring;
    bool gap_after[MOST_VERTICES];
    struct polyline outline;
};

/* Makes the outline. False if the loop can be no figure of this page. */
bool matching_begin(struct matching *matching, const struct loop *loop, bool foreseen);

void matching_step(struct matching *matching);
void matching_finish(struct matching *matching);

/* Tells whether a foreseen loop has roughly come true. If it has done so closely, takes over its match where that is
 * clear, and else its shortlist. */
bool matching_confirm(struct matching *matching, struct matching *foreseen);

/* Whether it has been begun, and has not ended without a good match. */
static inline bool matching_may_be_figure(const struct matching *matching)
{
    return matching->next == STEP_DONE ? matching->found && matching->best.cost < TOLERANCE(sure_cost)
                                       : matching->next > STEP_RING;
}

#endif
