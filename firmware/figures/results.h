/* The records that go to the result port. docs/figure-firmware.md lists their words. */

#ifndef RESULTS_H
#define RESULTS_H

#include "plane.h"

enum record { RECORD_FOUND = 1, RECORD_WITHDRAWN, RECORD_LINES, RECORD_FULL, RECORD_FINISHED };
enum buffer { FULL_VERTICES, FULL_ELEMENTS, FULL_JOINTS, FULL_SEARCH, FULL_FIGURES, FULL_PARTS, FULL_ALLOWANCE };

struct match {
    const struct source *source;
    uint8_t angle;
    int16_t cost;
};

/* A part of a stroke, from 0 to WHOLE_STROKE. It is outline unless it is overshoot or retraced. */
struct part {
    uint16_t stroke;
    uint16_t from;
    uint16_t to;
    uint16_t outline;
};

/* Names the stroke that notices of full buffers refer to. */
void results_begin_stroke(uint16_t number);

/* Keeps back such notices until the next stroke is named. */
void results_hush(void);

void say_found(uint16_t id, const struct match *match, const struct bounds *box, const struct part *parts,
               int16_t part_count);
void say_withdrawn(uint16_t id);

/* Says nothing if there are no parts. */
void say_lines(const struct part *parts, int16_t part_count);

/* Says so once a stroke. */
void say_full(enum buffer buffer);

void say_finished(uint16_t strokes);

#endif
