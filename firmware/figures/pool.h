/* The strokes that wait to become a loop, and the places where they meet or nearly do. */

#ifndef POOL_H
#define POOL_H

#include "stroke.h"

#define MOST_JOINTS 128

/* A way from one stroke to another, or to an earlier place of the same. */
struct joint {
    struct stroke *a;
    struct stroke *b;
    struct place on_a;
    struct place on_b;
    int16_t gap;
};

extern struct pool {
    int16_t count;
    struct stroke *strokes[MOST_POOLED];
    struct joint *joints_end;
    struct joint joints[MOST_JOINTS];
} pool;

/* Adds a stroke. Below the size of a letter, a stroke is only joined to a larger one of its time. */
void stage_join(struct stroke *stroke, int16_t letter_size);

/* Adds the joints of a stroke's corners, where a connector may leave a figure. Tells whether there were any. */
bool stage_join_corners(struct stroke *stroke);

void pool_remove(int16_t index);

#endif
