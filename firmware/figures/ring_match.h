/* Finds the figure that a ring is, in three rounds that cost more and keep fewer: by the sizes of the harmonics, by
 * directions held rigidly side by side, and by an elastic match. Each round tells whether any figure is left. */

#ifndef RING_MATCH_H
#define RING_MATCH_H

#include "results.h"
#include "ring.h"

#define MOST_RANKED 32

/* A prototype with its sample shift set against the ring's first, and turned. */
struct fit {
    const struct prototype *prototype;
    int16_t entry;
    int16_t cost;
    uint8_t shift;
    uint8_t rotation;
};

/* The best first. No one figure may fill it. */
struct ranking {
    int16_t most;
    int16_t most_of_one;
    int16_t bar; /* what a fit must cost less than */
    struct fit *end;
    struct fit each[MOST_RANKED + 1];
};

bool stage_shortlist(const struct ring *ring, struct ranking *nearest);
bool stage_finalists(const struct ring *ring, const struct ranking *nearest, struct ranking *finalists);

/* Unless clear is NULL, it also finds out whether the match is good and far ahead of every other figure. */
bool stage_match(const struct ring *ring, const struct ranking *finalists, struct match *best, bool *clear);

#endif
