/* A stroke or a loop as a bounded list of vertices, each with its distance along the line. */

#ifndef POLYLINE_H
#define POLYLINE_H

#include "allowance.h"

#define MOST_VERTICES 144
#define WHOLE_STROKE  1024

struct vertex {
    int16_t x;
    int16_t y;
    int32_t along;
};

struct polyline {
    int16_t count;
    struct bounds bounds;
    struct vertex vertices[MOST_VERTICES];
};

/* A place on a polyline, with the index of the vertex at or before it. */
struct place {
    struct vertex at;
    int16_t index;
};

static inline int32_t polyline_length(const struct polyline *line)
{
    return line->vertices[line->count - 1].along;
}

static inline struct place polyline_place(const struct polyline *line, int16_t index)
{
    return (struct place) {line->vertices[index], index};
}

/* Whether a place that was found while the line was being drawn still lies on the side that it names. */
static inline bool polyline_holds(const struct polyline *line, const struct place *place)
{
    const struct vertex *from = &line->vertices[place->index];
    return place->index + 1 < line->count && from[0].along <= place->at.along && place->at.along <= from[1].along;
}

static inline int16_t direction_between(const struct vertex *from, const struct vertex *to)
{
    return vector_direction(to->x - from->x, to->y - from->y);
}

static inline int16_t distance_between(const struct vertex *from, const struct vertex *to)
{
    return vector_length(to->x - from->x, to->y - from->y);
}

static inline int16_t gap_between(const struct vertex *from, const struct vertex *to)
{
    return rough_length(to->x - from->x, to->y - from->y);
}

void polyline_add(struct polyline *line, int16_t x, int16_t y);
void polyline_copy(struct polyline *to, const struct polyline *from);
struct bounds polyline_bounds(const struct polyline *line, int16_t first, int16_t last);

/* Finds the place between two vertices that is nearest to a point. Leaves best alone if none is within reach. */
bool polyline_nearest(const struct polyline *line, const struct vertex *point, int16_t first, int16_t last,
                      int16_t reach, struct place *best);

/* Whether a point lies inside a loop, whose last vertex repeats the first. */
bool polyline_encloses(const struct polyline *loop, int16_t x, int16_t y);

/* A distance along the line as a share of WHOLE_STROKE. */
uint16_t polyline_share(const struct polyline *line, int32_t distance);

#endif
