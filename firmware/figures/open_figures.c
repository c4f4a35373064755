#include "open_figures.h"

#include "cut.h"

#define MOST_WAITING       8
#define MOST_REMEMBERED    8
#define MOST_TINY_VERTICES 6
#define MOST_OPEN_VERTICES 64

static struct open_figure {
    uint16_t id;
    struct bounds bounds;
    struct parts parts;
} recent[MOST_REMEMBERED];

static int16_t recent_count;

static void forget(int16_t index)
{
    recent_count--;
    memmove(&recent[index], &recent[index + 1], (recent_count - index) * sizeof *recent);
}

static void report(const struct cut *cut)
{
    uint16_t id = page_new_id();
    say_found(id, &cut->match, &cut->bounds, cut->parts.each, cut->parts.count);
    if (recent_count == MOST_REMEMBERED) {
        forget(0);
    }
    recent[recent_count++] = (struct open_figure) {id, cut->bounds, cut->parts};
}

void open_figures_add_stroke(const struct stroke *stroke)
{
    /* A letter has more bends than an arrow's head, and a word more than a whole arrow. */
    if (stroke->line.count > (stroke->size < page_letter_size() ? MOST_TINY_VERTICES : MOST_OPEN_VERTICES)) {
        return;
    }
    int16_t count = stage_segment(&stroke->line, stroke->number);
    if (count > MOST_WAITING) {
        return;
    }
    queue_drop(max16(0, queue_size() + count - MOST_WAITING), NULL);
    for (int16_t i = 0; i < count; i++) {
        queue_add(&segments[i]);
    }
    struct cut cut;
    while (stage_cut(&cut)) {
        if (bounds_size(&cut.bounds) >= page_letter_size() && AFFORD_ONE(figure)) {
            report(&cut);
        }
    }
}

static bool shares_stroke(const struct open_figure *open, const struct figure *loop)
{
    for (const struct part *part = open->parts.each; part != open->parts.each + open->parts.count; part++) {
        for (const struct part *other = loop->parts; other != loop->parts + loop->part_count; other++) {
            if (other->outline && other->stroke == part->stroke) {
                return true;
            }
        }
    }
    return false;
}

void open_figures_give_way_to(const struct figure *loop)
{
    queue_drop(queue_size(), NULL);
    for (int16_t i = 0; i < recent_count && AFFORD(side, mul16(recent[i].parts.count, loop->part_count)); i++) {
        if ((figure_surrounds(loop, &recent[i].bounds) || shares_stroke(&recent[i], loop)) && AFFORD_ONE(removal)) {
            say_withdrawn(recent[i].id);
            forget(i--);
        }
    }
}
