/* A stroke, or what a figure left of one, that may yet become part of a loop. */

#ifndef STROKE_H
#define STROKE_H

#include "polyline.h"
#include "results.h"

#define MOST_POOLED 32
#define MOST_TAILS  4

struct figure;
struct exit;

struct stroke {
    struct figure *owner; /* holds it for now; a better loop may take it away */
    bool pooled;
    bool foreseen; /* part of the loop that was last foreseen */
    bool passed; /* on the way that the loop search is following */
    const struct exit *exits;
    uint16_t number;
    int16_t start, end;  /* its end vertices */
    int16_t first, last; /* the same with hooks left out */
    int32_t length;      /* from first to last */
    int16_t size;
    struct bounds bounds;
    struct polyline line;
};

/* Room for the stroke that the pen begins. Strokes from before that are not pooled are lost. */
struct stroke *stroke_for_pen(void);

/* A further stroke with a copy of another's line. */
struct stroke *stroke_copy(const struct stroke *original);

/* Makes a stroke stand for its line between two vertices. The caller pays for all but the search for hooks. */
void stroke_measure(struct stroke *stroke, uint16_t number, int16_t start, int16_t end);

struct part stroke_part(const struct stroke *stroke, int32_t from_along, int32_t to_along, bool outline);

static inline int32_t stroke_along(const struct stroke *stroke, int16_t vertex)
{
    return stroke->line.vertices[vertex].along;
}

#endif
