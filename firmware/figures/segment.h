/* Section 4.2 (1): a polyline by the area method, then arcs by the ratio R/L. */

#ifndef SEGMENT_H
#define SEGMENT_H

#include "polyline.h"
#include "results.h"

struct end {
    int16_t x;
    int16_t y;
    int16_t piece;   /* the length of the polyline's piece there */
    int16_t radius;  /* of the arc there */
    uint8_t heading; /* in which the element leaves this end */
    bool loose;      /* the stroke ends here too */
};

/* A straight line or an arc. */
struct element {
    struct end ends[2];
    struct part part;
    struct bounds bounds;
    int16_t curve; /* the paper's flag C: 1 for a clockwise arc, -1 for the other way, 0 for a line */
    int16_t reach; /* the widest gap across which its ends meet others */
};

/* The elements of the stroke that was last segmented. */
extern struct element segments[MOST_VERTICES];

/* Sth(l): quadratic up to l0, and linear from there. */
int32_t area_threshold(int16_t chord);

/* Fills segments and tells how many there are. */
int16_t stage_segment(const struct polyline *line, uint16_t stroke);

#endif
