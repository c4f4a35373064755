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
    int16_t padding; /* to 32 bytes, so that joints are counted with a shift */
};

/* How the newest stroke is expected to close a loop. */
struct closing {
    struct joint entry;  /* from the newest stroke, as a, back to the one before it in the loop */
    struct stroke *next; /* the one that its end will meet, which may be itself */
    int32_t next_along;
};

extern struct pool {
    int16_t count;
    struct stroke *strokes[MOST_POOLED + 1]; /* the last is for a stroke that is still being drawn */
    struct joint *joints_end;
    struct joint joints[MOST_JOINTS];
} pool;

/* Drops what is least promising, so that a further stroke and its joints fit. False if there is no time for it. */
bool pool_make_room(void);

/* Adds a stroke. Below the size of a letter, a stroke is only joined to a larger one of its time. The caller pays an
 * item for each waiting stroke, as pool_make_room does. */
void stage_join(struct stroke *stroke, int16_t letter_size);

/* Adds a stroke with no more joints than it takes to close a foreseen loop. */
void stage_join_foreseen(struct stroke *stroke, const struct closing *closing);

/* Adds the joints of a stroke's corners, where a connector may leave a figure. Tells whether there were any. */
bool stage_join_corners(struct stroke *stroke);

/* Whether a stroke goes on from an end of the free, long stroke before it. It is then the next side of a new figure,
 * even where it lies in or along an older one. */
bool pool_is_carried_on_by(const struct stroke *stroke);

/* Removes the stroke that was added last, and its joints. No sweep may have come between. */
void pool_take_back(void);

/* Removes the strokes that are no longer marked as pooled, and their joints. The caller pays POOL_SWEEP joints. */
void pool_sweep(void);

#define POOL_SWEEP (pool.count + pool_joint_count())

static inline int16_t pool_joint_count(void)
{
    return pool.count == 0 ? 0 : pool.joints_end - pool.joints;
}

#endif
