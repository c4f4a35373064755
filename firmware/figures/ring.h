/* A loop as its direction at 64 equal steps, clockwise. */

#ifndef RING_H
#define RING_H

#include "polyline.h"

struct ring {
    uint8_t directions[2 * SAMPLES]; /* two rounds, so that a comparison can start anywhere */
    bool in_gap[SAMPLES];          /* the pen did not go there, so the direction is only a guess */
    int16_t magnitudes[HARMONICS]; /* which no turning and no choice of the start changes */
    uint8_t phases[HARMONICS];
    int16_t dents; /* how far it bends inward in all: a notch adds to this, a bowed side hardly does */
};

/* The harmonics that describe a ring. The first tells how it is turned. */
extern const int8_t harmonic_numbers[HARMONICS];

/* False if the outline encloses next to nothing, or if time ran out. The thinner a loop is, the less gap it may have,
 * so that two lines side by side are no figure. */
bool stage_ring(const struct polyline *outline, const bool *gap_after, int16_t gap_share, struct ring *ring);

#endif
