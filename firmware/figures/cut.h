/* Section 4.2 (4): the elements that wait to become a figure, and the cutting of one from them. */

#ifndef CUT_H
#define CUT_H

#include "segment.h"

struct parts {
    int16_t count;
    struct part each[MOST_ELEMENTS];
};

struct cut {
    struct match match;
    struct bounds bounds;
    struct parts parts;
    struct parts passed_over; /* waiting elements before its last one that are no part of it */
};

int16_t queue_size(void);
void queue_add(const struct element *element);

/* Removes the oldest elements, and gives their ink unless dropped is NULL. */
void queue_drop(int16_t count, struct parts *dropped);

/* Takes out the first figure that the cutting finds. Only later elements go on waiting. */
bool stage_cut(struct cut *cut);

#endif
