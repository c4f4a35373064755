/* The paper's Figure 2: for each stroke make elements, then cut, trace and match. */

#include "cut.h"
#include "methods.h"

static struct polyline line UNCLEARED;
static uint16_t next_id;

static void make_connectors(int16_t oldest)
{
    struct parts dropped;
    queue_drop(oldest, &dropped);
    say_lines(dropped.each, dropped.count);
}

struct polyline *paper_begin_stroke(void)
{
    return &line;
}

void paper_add_stroke(uint16_t number)
{
    int16_t count = stage_segment(&line, number);
    if (count > MOST_ELEMENTS) {
        say_full(FULL_ELEMENTS);
    }
    for (int16_t i = 0; i < count; i++) {
        if (queue_size() == MOST_ELEMENTS) {
            make_connectors(1);
        }
        queue_add(&segments[i]);
    }
    struct cut cut;
    while (stage_cut(&cut)) {
        say_found(next_id++, &cut.match, &cut.bounds, cut.parts.each, cut.parts.count);
        say_lines(cut.passed_over.each, cut.passed_over.count);
    }
}

void paper_time_out(void)
{
    make_connectors(queue_size());
}
